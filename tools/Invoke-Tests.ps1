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

# Pester mostly uses one core, so the other checks run beside it, and are told afterwards.
[hashtable] $commands = @{
    Xunit  = $xunit, '-noLogo', '-xml', "$results/Xunit.xml"
    Plain  = $xunit, '-noLogo', '-trait-', 'Kind=Simulation', '-xml', "$results/Plain.xml"
    Format = 'format', $solution, '--verify-no-changes', '--no-restore'
}
[Management.Automation.Job] $beside = Start-ThreadJob {
    [hashtable] $finished = @{}
    foreach ($name in 'Format', 'Xunit', 'Plain') {
        # A thread shares its environment with Pester's, so the variable is set for the process alone.
        [Diagnostics.ProcessStartInfo] $start = [Diagnostics.ProcessStartInfo]::new('dotnet', [string[]] ($using:commands)[$name])
        $start.RedirectStandardOutput = $start.RedirectStandardError = $true
        if ($name -eq 'Plain') { $start.Environment['DOTNET_EnableHWIntrinsic'] = '0' }
        [Diagnostics.Process] $process = [Diagnostics.Process]::Start($start)
        [Threading.Tasks.Task[string]] $errors = $process.StandardError.ReadToEndAsync()
        [string] $output = $process.StandardOutput.ReadToEnd() + $errors.Result
        $process.WaitForExit()
        $finished[$name] = @{ Output = $output; ExitCode = $process.ExitCode }
    }
    $finished
}
Invoke-Suite 'Pester' {
    param([string] $Report)
    & (Join-Path $PSScriptRoot 'Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot 'Invoke-Pester.ps1') -Report $Report
} { param([string] $Text) $Text | ConvertFrom-Json }
[hashtable] $finished = $beside | Receive-Job -Wait -AutoRemoveJob

function Show-Finished([string] $Name, [string] $Report) {
    Write-Host $finished[$Name].Output
    if ($Report -and [IO.File]::Exists("$results/$Name.xml")) { [IO.File]::Move("$results/$Name.xml", $Report, $true) }
    $global:LASTEXITCODE = $finished[$Name].ExitCode
}

Invoke-Step 'Format' { Show-Finished Format }
Invoke-Suite 'xunit' { param([string] $Report) Show-Finished Xunit $Report } $readXunit
Invoke-Suite 'xunit without hardware intrinsics' { param([string] $Report) Show-Finished Plain $Report } $readXunit

"$($totals.Passed) passed, $($totals.Failed) failed" + ($totals.Skipped -gt 0 ? ", $($totals.Skipped) skipped" : '')
exit [int] ($totals.Failed -gt 0)
