<#
.SYNOPSIS
Writes the module's format and type files from the results' presentations.
#>
$ErrorActionPreference = 'Stop'
[string] $module = Join-Path $PSScriptRoot '../module'
Import-Module (Join-Path $module 'CointegrationPS.psm1')

[type] $files = [CointegrationPS.Data.Result].Assembly.GetType('CointegrationPS.Reporting.Views.ModuleFiles', $true)
[IO.File]::WriteAllText((Join-Path $module 'CointegrationPS.Format.ps1xml'), $files::Formats())
[IO.File]::WriteAllText((Join-Path $module 'CointegrationPS.Types.ps1xml'), $files::Types())
