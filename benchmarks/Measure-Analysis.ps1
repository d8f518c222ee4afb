<#
.SYNOPSIS
Times the printed analysis with two candidates, in clear and close cases of three lengths, beside rule 2 and statsmodels' coint.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

# In a close case the test of the true line has a p-value near 0.05. Each is the first seed that gives one from 0.03 to 0.07.
[hashtable[]] $cases = @(
    @{ Length = 500; Kind = 'clear'; Seed = 2 }, @{ Length = 500; Kind = 'close'; Seed = 7 }
    @{ Length = 5000; Kind = 'clear'; Seed = 2 }, @{ Length = 5000; Kind = 'close'; Seed = 9 }
    @{ Length = 50000; Kind = 'clear'; Seed = 2 }, @{ Length = 50000; Kind = 'close'; Seed = 20 }
)

function Measure-Rule([hashtable] $Series, [int] $RuleVersion) {
    (Measure-Command { Invoke-CointegrationAnalysis @Series -Model Linear, Quadratic -Seed 1 -RuleVersion $RuleVersion | Out-String }).TotalSeconds
}

[string] $python = & (Join-Path $PSScriptRoot 'Find-Python.ps1')
[double[]] $totals = 0, 0
'{0,-16} {1,8} {2,8} {3,6} {4,8}' -f 'Median seconds', 'Rule 3', 'Rule 2', 'Ratio', 'coint'
foreach ($case in $cases) {
    [object[]] $rows = New-SlmSeries $case.Length -D 0.1 -Seed $case.Seed
    [hashtable] $series = @{ X = [double[]] $rows.X; Y = [double[]] $rows.Y }
    if ($totals[0] -eq 0) { $null = 1..20 | ForEach-Object { Measure-Rule $series 3; Measure-Rule $series 2 } }

    # The rules take turns, since a shared machine's speed drifts over minutes.
    [hashtable[]] $rounds = 1..3 | ForEach-Object { @{ New = Measure-Rule $series 3; Old = Measure-Rule $series 2 } }
    [double] $new, [double] $old = ($rounds.New | Sort-Object)[1], ($rounds.Old | Sort-Object)[1]
    $totals = ($totals[0] + $new), ($totals[1] + $old)
    [object] $coint = $python -and $case.Kind -eq 'clear' ? [double] (& $python (Join-Path $PSScriptRoot 'coint.py') $case.Length) : $null
    '{0,-16} {1,8:N2} {2,8:N2} {3,6:N2} {4,8:N2}' -f "N $($case.Length), $($case.Kind)", $new, $old, ($new / $old), $coint
}

'{0,-16} {1,8:N2} {2,8:N2} {3,6:N2}' -f 'All', $totals[0], $totals[1], ($totals[0] / $totals[1])
