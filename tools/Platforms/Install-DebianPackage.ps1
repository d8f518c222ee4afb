<#
.SYNOPSIS
Installs those of the named Debian packages that are absent, which needs root.
#>
param(
    [Parameter(Mandatory)]
    [string[]] $Name
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false
[string[]] $absent = $Name.Where({ 'installed' -notin (dpkg-query --show '--showformat=${db:Status-Status}\n' $_ 2>$null) })
if ($absent) {
    $PSNativeCommandUseErrorActionPreference = $true
    apt-get update
    apt-get install --yes --no-install-recommends @absent
}
