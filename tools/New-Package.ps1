<#
.SYNOPSIS
Packs the built module with its manual as a .nupkg, and returns the file.
#>
param(
    [string] $Destination = (Join-Path $PSScriptRoot '../artifacts/package')
)

$ErrorActionPreference = 'Stop'
[string] $root = Split-Path $PSScriptRoot

# A link to what only the source repository has would be dead in the package, so it becomes text.
function Remove-OutsideLink([IO.FileInfo] $Page) {
    [string] $text = [IO.File]::ReadAllText($Page.FullName) -replace '\[([^\]]+)\]\((?!http)([^)#]+)[^)]*\)', {
        (Test-Path -LiteralPath (Join-Path $Page.DirectoryName $_.Groups[2].Value)) ? $_.Value :
        "$($_.Groups[1].Value) (in the source: $($_.Groups[2].Value -replace '^(\.\./)+'))"
    }
    [IO.File]::WriteAllText($Page.FullName, $text)
}

[string] $scratch = [IO.Directory]::CreateTempSubdirectory('CointegrationPS').FullName
try {
    # A module's folder must have the module's name.
    [string] $staged = Join-Path $scratch 'CointegrationPS'
    Copy-Item -LiteralPath (Join-Path $root 'module') -Destination $staged -Recurse
    foreach ($name in 'LICENSE', 'THIRD-PARTY-NOTICES.md', 'CITATION.cff', 'README.md', 'docs', 'studies/README.md') {
        [string] $folder = [IO.Directory]::CreateDirectory((Split-Path (Join-Path $staged $name))).FullName
        Copy-Item -LiteralPath (Join-Path $root $name) -Destination $folder -Recurse
    }

    Get-ChildItem -LiteralPath $staged -Filter *.md -Recurse | ForEach-Object { Remove-OutsideLink $_ }
    Compress-PSResource -Path $staged -DestinationPath (New-Item -ItemType Directory -Force -Path $Destination).FullName -PassThru
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force
}
