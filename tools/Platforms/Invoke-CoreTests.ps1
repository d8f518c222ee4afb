<#
.SYNOPSIS
Publishes the core's tests for another platform and runs them under an emulator. It throws unless they ran and passed.
#>
param(
    [Parameter(Mandatory)]
    [string] $Runtime,

    # The program and first arguments that run a program of that platform.
    [Parameter(Mandatory)]
    [string[]] $Emulator
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[string] $root = Split-Path (Split-Path $PSScriptRoot)
[string] $folder = Join-Path $root 'artifacts/platforms'
[string] $name = 'CointegrationPS.Core.Tests'

# The analyzers belong to the Test task, and would take most of the time.
dotnet publish (Join-Path $root "tests/$name") --configuration Release --verbosity quiet --nologo --property:RunAnalyzers=false `
    --runtime $Runtime --self-contained --artifacts-path $folder --output (Join-Path $folder $Runtime)

[string] $program = Join-Path $folder $Runtime ($Runtime -like 'win-*' ? "$name.exe" : $name)
[string] $report = Join-Path $folder "xunit-$Runtime.xml"
[IO.File]::Delete($report)

# Neither emulator has ICU, and Wine crashes on the runtime's protection of compiled code.
[string[]] $environment = 'DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1', 'DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY=0',
'DOTNET_EnableWriteXorExecute=0'
$PSNativeCommandUseErrorActionPreference = $false
env @environment @Emulator $program -noLogo -trait- 'Kind=Simulation' -trait- 'Kind=Culture' -xml $report | Write-Output
& "$PSScriptRoot/Assert-Passed.ps1" -Report $report -ExitCode $LASTEXITCODE -ReadCounts { param([string] $Text) ([xml] $Text).assemblies.assembly }
