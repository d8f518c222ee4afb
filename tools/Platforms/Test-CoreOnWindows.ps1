<#
.SYNOPSIS
Runs the core's tests for Windows under Wine.
#>
$ErrorActionPreference = 'Stop'
& "$PSScriptRoot/Use-Wine.ps1" { & "$PSScriptRoot/Invoke-CoreTests.ps1" -Runtime win-x64 -Emulator wine }
