<#
.SYNOPSIS
Runs a script block with a new Windows 10 under Wine, in $env:WINEPREFIX, and removes that afterwards.
#>
param(
    [Parameter(Mandatory)]
    [scriptblock] $Action
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
& "$PSScriptRoot/Install-DebianPackage.ps1" wine, wine64

# Wine's folder links to the root of the file system, which tools that walk the clone would follow.
[string] $prefix = [IO.Directory]::CreateTempSubdirectory('wine-').FullName
[object[]] $before = $env:WINEPREFIX, $env:WINEDEBUG
$env:WINEPREFIX, $env:WINEDEBUG = $prefix, '-all'
try {
    wine winecfg -v win10

    # Wine would otherwise try to read the label of the root's disk, and complain in every process.
    $null = wine reg add 'HKLM\Software\Wine\Drives' /v z: /d network /f
    wineserver --wait
    & $Action
}
finally {
    # Waiting alone would never end if a test had left a process behind. This ends only those of this prefix.
    $PSNativeCommandUseErrorActionPreference = $false
    wineserver --kill
    wineserver --wait
    $env:WINEPREFIX, $env:WINEDEBUG = $before
    [IO.Directory]::Delete($prefix, $true)
}
