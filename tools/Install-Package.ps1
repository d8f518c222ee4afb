<#
.SYNOPSIS
Installs a package for the current user, through a repository that is registered only for the moment.
#>
param(
    [Parameter(Mandatory)]
    [IO.FileInfo] $Package
)

$ErrorActionPreference = 'Stop'
[string] $repository = "CointegrationPS-$([guid]::NewGuid())"
Register-PSResourceRepository -Name $repository -Uri $Package.DirectoryName -Trusted
try {
    [psobject] $installed = Install-PSResource -Name CointegrationPS -Repository $repository -Scope CurrentUser -Reinstall -Quiet -PassThru
    "Installed CointegrationPS $($installed.Version) in $($installed.InstalledLocation)"

    # PSResourceGet ignores XDG_DATA_HOME, which PowerShell itself follows.
    if ($installed.InstalledLocation -notin $env:PSModulePath.Split([IO.Path]::PathSeparator)) {
        Write-Warning "PowerShell does not look for modules there. Add that folder to `$env:PSModulePath."
    }
}
finally {
    Unregister-PSResourceRepository -Name $repository
}
