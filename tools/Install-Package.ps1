<#
.SYNOPSIS
Installs a package for the current user, through a repository that is registered only for the moment.
#>
param(
    [Parameter(Mandatory)]
    [IO.FileInfo] $Package
)

$ErrorActionPreference = 'Stop'

# Windows cannot replace a library that a process has loaded, and PSResourceGet says only that it cannot remove a path.
function Assert-NotLoaded([string] $Name, [string] $Version) {
    # A prerelease shares the folder of its release.
    [string] $folder = Join-Path ([Environment]::GetFolderPath('MyDocuments', 'DoNotVerify')) 'PowerShell/Modules' $Name ($Version -replace '-.*')
    if (-not (Test-Path -LiteralPath $folder)) { return }

    foreach ($library in Get-ChildItem -LiteralPath $folder -Recurse -File | Where-Object { $_.Extension -eq '.dll' -and -not $_.IsReadOnly }) {
        try { $library.Open('Open', 'ReadWrite', 'None').Dispose() }
        catch [IO.IOException] {
            throw "$Name $Version is loaded in a running PowerShell, so Windows cannot replace it. Close every PowerShell that " +
            "has used it (Remove-Module is not enough), and install from a new one. Nothing was changed. In use: $($library.FullName)"
        }
    }
}

function Install-FromFolder([string] $Folder, [string] $Name) {
    [string] $repository = "CointegrationPS-$([guid]::NewGuid())"
    Register-PSResourceRepository -Name $repository -Uri $Folder -Trusted
    try { Install-PSResource -Name $Name -Repository $repository -Scope CurrentUser -Prerelease -Reinstall -Quiet -PassThru }
    finally { Unregister-PSResourceRepository -Name $repository }
}

[Xml.XmlElement] $metadata = & (Join-Path $PSScriptRoot 'Get-PackageMetadata.ps1') $Package.FullName
if ($IsWindows) { Assert-NotLoaded $metadata.id $metadata.version }

# A repository gives its highest version, so this one holds nothing but the package.
[IO.DirectoryInfo] $feed = [IO.Directory]::CreateTempSubdirectory('CointegrationPS')
try {
    $null = $Package.CopyTo((Join-Path $feed.FullName "$($metadata.id).$($metadata.version).nupkg"))
    [psobject] $installed = Install-FromFolder $feed.FullName $metadata.id
}
finally {
    Remove-Item -LiteralPath $feed.FullName -Recurse -Force -ErrorAction Ignore
}
"Installed $($metadata.id) $($metadata.version) in $($installed.InstalledLocation)"

# PSResourceGet ignores XDG_DATA_HOME, which PowerShell itself follows.
if ($installed.InstalledLocation -notin $env:PSModulePath.Split([IO.Path]::PathSeparator)) {
    Write-Warning "PowerShell does not look for modules there. Add that folder to `$env:PSModulePath."
}
