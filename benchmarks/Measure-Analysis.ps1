<#
.SYNOPSIS
Times the analysis with two candidates: clear cases of four lengths, the first rule, and a close case.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

# The series of seed 2 are clear cases, settled by the first draws. That of seed 1 with 5,000 points needs the most.
function Get-Case([int] $Length, [int] $RuleVersion = 2, [int] $Seed = 2) {
    [object[]] $rows = New-SlmSeries $Length -D 0.1 -Seed $Seed
    @{ X = [double[]] $rows.X; Y = [double[]] $rows.Y; RuleVersion = $RuleVersion; Model = 'Linear', 'Quadratic'; Seed = 1 }
}

# The jobs take turns, since a shared machine's speed drifts over minutes.
[Collections.Specialized.OrderedDictionary] $cases = [ordered]@{
    'N 5,000'          = Get-Case 5000
    'N 50,000'         = Get-Case 50000
    'N 50,000, rule 1' = Get-Case 50000 -RuleVersion 1
    'N 10,000'         = Get-Case 10000
    'N 100,000'        = Get-Case 100000
    'N 5,000, close'   = Get-Case 5000 -Seed 1
}
[hashtable] $warmUp = $cases['N 10,000']
$null = Invoke-CointegrationAnalysis @warmUp
[hashtable[]] $rounds = foreach ($round in 1..3) {
    [hashtable] $seconds = @{}
    foreach ($name in $cases.Keys) {
        [hashtable] $case = $cases[$name]
        $seconds[$name] = (Measure-Command { Invoke-CointegrationAnalysis @case }).TotalSeconds
    }
    $seconds
}

function Format-Range([string] $Name, [scriptblock] $OfRound) {
    [double[]] $values = $rounds | ForEach-Object $OfRound | Sort-Object
    '{0,-52} {1,8:N2} (from {2:N2} to {3:N2})' -f $Name, $values[1], $values[0], $values[-1]
}

foreach ($job in $cases.Keys) { Format-Range "Analysis, $job, median seconds" { $_[$job] } }
Format-Range 'N 50,000 over N 5,000, ratio' { $_['N 50,000'] / $_['N 5,000'] }
Format-Range 'N 100,000 over N 10,000, ratio' { $_['N 100,000'] / $_['N 10,000'] }
Format-Range 'Rule 2 over rule 1, ratio' { $_['N 50,000'] / $_['N 50,000, rule 1'] }
