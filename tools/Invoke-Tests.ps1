<#
.SYNOPSIS
Checks formatting and analyzers, runs xunit and Pester, and exits with 1 if anything fails. The module must be built.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $false
[string] $root = Split-Path $PSScriptRoot
[string] $results = [IO.Directory]::CreateDirectory((Join-Path $root 'artifacts/test-results')).FullName
[hashtable] $totals = @{ Passed = 0; Failed = 0; Skipped = 0 }
Get-ChildItem -LiteralPath $results | Remove-Item

function Invoke-Step([string] $Name, [scriptblock] $Command) {
    Write-Host "== $Name"
    & $Command
    if ($LASTEXITCODE -ne 0) {
        Write-Host "$Name failed with exit code $LASTEXITCODE."
        $totals.Failed++
    }
}

# A runner that crashes leaves no report, and one that finds no test has checked nothing: each counts as a failure.
function Invoke-Suite([string] $Name, [scriptblock] $Command, [scriptblock] $ReadCounts) {
    [string] $report = Join-Path $results ($Name -replace '\W+', '-')
    Write-Host "== $Name"
    & $Command $report
    [int] $exitCode = $LASTEXITCODE
    [psobject] $counts = (Test-Path -LiteralPath $report) ? (& $ReadCounts (Get-Content -LiteralPath $report -Raw)) : [pscustomobject]@{ Passed = 0; Failed = 0; Skipped = 0 }
    $totals.Passed += $counts.Passed
    $totals.Skipped += $counts.Skipped
    $totals.Failed += [math]::Max([int] $counts.Failed, [int] ($exitCode -ne 0 -or [int] $counts.Passed -eq 0))
}

[string] $solution = Join-Path $root 'CointegrationPS.slnx'
[string] $xunit = Join-Path $root 'tests/CointegrationPS.Core.Tests/bin/Release/net10.0/CointegrationPS.Core.Tests.dll'
[scriptblock] $readXunit = { param([string] $Text) ([xml] $Text).assemblies.assembly }

Invoke-Step 'Analyzers' { dotnet build $solution --configuration Release --verbosity quiet --nologo }
Invoke-Step 'Layout' { dotnet tool restore --verbosity quiet && dotnet csharpier check $root }
Invoke-Step 'Fetching Pester' { dotnet restore (Join-Path $PSScriptRoot 'Pester') --verbosity quiet }
Invoke-Suite 'xunit' { param([string] $Report) dotnet $xunit -noLogo -xml $Report } $readXunit
Invoke-Suite 'xunit without hardware intrinsics' {
    param([string] $Report)
    $env:DOTNET_EnableHWIntrinsic = '0'
    try { dotnet $xunit -noLogo -trait- 'Kind=Simulation' -xml $Report } finally { $env:DOTNET_EnableHWIntrinsic = $null }
} $readXunit

# Pester mostly uses one core, so the format check runs beside it.
[Management.Automation.Job] $format = Start-ThreadJob {
    dotnet format $using:solution --verify-no-changes --no-restore 2>&1 | Out-String
    $LASTEXITCODE
}
Invoke-Suite 'Pester' {
    param([string] $Report)
    & (Join-Path $PSScriptRoot 'Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot 'Invoke-Pester.ps1') -Report $Report
} { param([string] $Text) $Text | ConvertFrom-Json }
Invoke-Step 'Format' {
    [object[]] $output = $format | Receive-Job -Wait -AutoRemoveJob
    $output | Select-Object -SkipLast 1 | Write-Host
    $global:LASTEXITCODE = $output[-1]
}

"$($totals.Passed) passed, $($totals.Failed) failed" + ($totals.Skipped -gt 0 ? ", $($totals.Skipped) skipped" : '')
exit [int] ($totals.Failed -gt 0)
