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
function Invoke-Suite([string] $Name, [string] $Report, [scriptblock] $Command, [scriptblock] $ReadCounts) {
    Write-Host "== $Name"
    & $Command
    [int] $exitCode = $LASTEXITCODE
    [psobject] $counts = (Test-Path -LiteralPath $Report) ? (& $ReadCounts (Get-Content -LiteralPath $Report -Raw)) : [pscustomobject]@{ Passed = 0; Failed = 0; Skipped = 0 }
    $totals.Passed += $counts.Passed
    $totals.Skipped += $counts.Skipped
    $totals.Failed += [math]::Max([int] $counts.Failed, [int] ($exitCode -ne 0 -or [int] $counts.Passed -eq 0))
}

[string] $solution = Join-Path $root 'CointegrationPS.slnx'
[string] $xunit = Join-Path $root 'tests/CointegrationPS.Core.Tests/bin/Release/net10.0/CointegrationPS.Core.Tests.dll'

Invoke-Step 'Analyzers' { dotnet build $solution --configuration Release --verbosity quiet --nologo }
Invoke-Step 'Layout' { dotnet tool restore --verbosity quiet && dotnet csharpier check $root }
Invoke-Step 'Fetching Pester' { dotnet restore (Join-Path $PSScriptRoot 'Pester') --verbosity quiet }

# Pester mostly uses one core, so the other checks run beside it, and are told afterwards.
[string] $data = [IO.Path]::GetFullPath(($env:COINTEGRATION_DATA ?? '../shared/data'), $root)
[Management.Automation.Job] $beside = Start-ThreadJob {
    $ErrorActionPreference = 'Stop'
    # A thread shares its environment with Pester's, so the variables are set for the process alone.
    function Invoke-Dotnet([string] $Name, [string[]] $Arguments, [hashtable] $Environment = @{}) {
        [Diagnostics.ProcessStartInfo] $start = [Diagnostics.ProcessStartInfo]::new('dotnet', $Arguments)
        $start.RedirectStandardOutput = $start.RedirectStandardError = $true
        $Environment.Keys.ForEach({ $start.Environment[$_] = $Environment[$_] })
        [Diagnostics.Process] $process = [Diagnostics.Process]::Start($start)
        [Threading.Tasks.Task[string]] $errors = $process.StandardError.ReadToEndAsync()
        [string] $output = $process.StandardOutput.ReadToEnd() + $errors.Result
        $process.WaitForExit()
        @{ Name = $Name; Output = $output; ExitCode = $process.ExitCode; Retaken = 0 }
    }

    # First as in a plain clone. If third parties' files are there, the tests that lacked them then run with them.
    function Invoke-Xunit([string] $Name, [string[]] $Filter, [hashtable] $Environment) {
        [string] $report = Join-Path $using:results "$Name.xml"
        Invoke-Dotnet $Name ($using:xunit, '-noLogo', '-xml', $report + $Filter) ($Environment + @{ COINTEGRATION_DATA = "$using:results/absent" })
        if (-not (Test-Path -LiteralPath $using:data) -or -not (Test-Path -LiteralPath $report)) { return }
        [Xml.XmlNode[]] $lacking = (Select-Xml "//test[contains(reason, 'third-party')]" -LiteralPath $report).Node
        if (-not $lacking) { return }
        [string[]] $methods = $lacking.ForEach({ "$($_.type).$($_.method)" }) | Select-Object -Unique | ForEach-Object { '-method', $_ }
        $Name += " on third parties' files"
        [hashtable] $run = Invoke-Dotnet $Name ($using:xunit, '-noLogo', '-xml', (Join-Path $using:results "$Name.xml") + $methods) ($Environment + @{ COINTEGRATION_DATA = $using:data })
        $run.Retaken = $lacking.Count
        $run
    }

    Invoke-Dotnet 'Format' 'format', $using:solution, '--verify-no-changes', '--no-restore'
    Invoke-Xunit 'xunit' @() @{}
    Invoke-Xunit 'xunit without hardware intrinsics' '-trait-', 'Kind=Simulation' @{ DOTNET_EnableHWIntrinsic = '0' }
}
Invoke-Suite 'Pester' "$results/Pester.json" {
    & (Join-Path $PSScriptRoot 'Invoke-PowerShell.ps1') -File (Join-Path $PSScriptRoot 'Invoke-Pester.ps1') -Report "$results/Pester.json" -PlainCloneFirst
} { param([string] $Text) $Text | ConvertFrom-Json }

[hashtable] $format, [hashtable[]] $suites = $beside | Receive-Job -Wait -AutoRemoveJob

function Show-Finished([hashtable] $Run) {
    Write-Host $Run.Output
    $global:LASTEXITCODE = $Run.ExitCode
}

Invoke-Step 'Format' { Show-Finished $format }
foreach ($suite in $suites) {
    Invoke-Suite $suite.Name "$results/$($suite.Name).xml" { Show-Finished $suite } { param([string] $Text) ([xml] $Text).assemblies.assembly }
    $totals.Skipped -= $suite.Retaken
}

"$($totals.Passed) passed, $($totals.Failed) failed" + ($totals.Skipped -gt 0 ? ", $($totals.Skipped) skipped" : '')
exit [int] ($totals.Failed -gt 0)
