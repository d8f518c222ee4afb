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
    Xunit  = "`"$xunit`" -noLogo -xml `"$results/Xunit.xml`""
    Plain  = "`"$xunit`" -noLogo -trait- Kind=Simulation -xml `"$results/Plain.xml`""
    Format = "format `"$solution`" --verify-no-changes --no-restore"
}
[Management.Automation.Job] $beside = Start-ThreadJob {
    [hashtable] $exitCodes = @{}
    foreach ($name in 'Format', 'Xunit', 'Plain') {
        [hashtable] $variables = $name -eq 'Plain' ? @{ DOTNET_EnableHWIntrinsic = '0' } : @{}
        [hashtable] $logs = @{ RedirectStandardOutput = "$using:results/$name.log"; RedirectStandardError = "$using:results/$name.errors" }
        [Diagnostics.Process] $process = Start-Process dotnet ($using:commands)[$name] -Environment $variables @logs -NoNewWindow -PassThru
        $process.WaitForExit()
        $exitCodes[$name] = $process.ExitCode
    }
    $exitCodes
}
Invoke-Suite 'Pester' {
    param([string] $Report)
    & (Join-Path $PSScriptRoot 'Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot 'Invoke-Pester.ps1') -Report $Report
} { param([string] $Text) $Text | ConvertFrom-Json }
[hashtable] $exitCodes = $beside | Receive-Job -Wait -AutoRemoveJob

function Show-Finished([string] $Name, [string] $Report) {
    Get-Content -LiteralPath "$results/$Name.log", "$results/$Name.errors" | Write-Host
    if ($Report) { Move-Item -LiteralPath "$results/$Name.xml" $Report -ErrorAction Ignore }
    $global:LASTEXITCODE = $exitCodes[$Name]
}

Invoke-Step 'Format' { Show-Finished Format }
Invoke-Suite 'xunit' { param([string] $Report) Show-Finished Xunit $Report } $readXunit
Invoke-Suite 'xunit without hardware intrinsics' { param([string] $Report) Show-Finished Plain $Report } $readXunit

"$($totals.Passed) passed, $($totals.Failed) failed" + ($totals.Skipped -gt 0 ? ", $($totals.Skipped) skipped" : '')
exit [int] ($totals.Failed -gt 0)
