<#
.SYNOPSIS
Publishes a package to a registered repository, unless that already has its version.

.DESCRIPTION
A repository that wants a key gets the environment variable PSRESOURCE_API_KEY, so that no command line shows it.
#>
param(
    [Parameter(Mandatory)]
    [IO.FileInfo] $Package,

    [Parameter(Mandatory)]
    [string] $Repository
)

$ErrorActionPreference = 'Stop'
[string[]] $registered = (Get-PSResourceRepository).Name
if ($Repository -notin $registered) {
    throw "There is no repository '$Repository'. Add it with Register-PSResourceRepository, or choose from: $($registered -join ', ')."
}

# A folder would let a released version be replaced without a word.
[string] $version = (& (Join-Path $PSScriptRoot 'Get-PackageMetadata.ps1') $Package.FullName).version
if (Find-PSResource -Name CointegrationPS -Version "[$version]" -Repository $Repository -ErrorAction Ignore) {
    throw "$Repository already has CointegrationPS $version. Raise the version in the manifest and in Directory.Build.props."
}

[hashtable] $key = $env:PSRESOURCE_API_KEY ? @{ ApiKey = $env:PSRESOURCE_API_KEY } : @{}
Publish-PSResource -NupkgPath $Package.FullName -Repository $Repository @key
"Published CointegrationPS $version to $Repository."
