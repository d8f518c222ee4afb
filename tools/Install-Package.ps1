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
}
finally {
    Unregister-PSResourceRepository -Name $repository
}
