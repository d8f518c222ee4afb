<#
.SYNOPSIS
Packs the built module as a .nupkg, and returns the file.
#>
param(
    [string] $Destination = (Join-Path $PSScriptRoot '../artifacts/package')
)

$ErrorActionPreference = 'Stop'
[string] $root = Split-Path $PSScriptRoot
[string] $scratch = [IO.Directory]::CreateTempSubdirectory('CointegrationPS').FullName
try {
    # A module's folder must have the module's name.
    [string] $staged = Join-Path $scratch 'CointegrationPS'
    Copy-Item -LiteralPath (Join-Path $root 'module') -Destination $staged -Recurse
    'LICENSE', 'THIRD-PARTY-NOTICES.md', 'README.md' | ForEach-Object { Copy-Item -LiteralPath (Join-Path $root $_) -Destination $staged }
    Compress-PSResource -Path $staged -DestinationPath (New-Item -ItemType Directory -Force -Path $Destination).FullName -PassThru
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force
}
