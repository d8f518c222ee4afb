<#
.SYNOPSIS
The seeded numbers of the methods that came with version 1.2.0, by case. seeded-results-5.json was written from this; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$drawn = @{ Draws = 99; Seed = 3 }
$walk = { param($Seed) (New-SlmSeries 90 -D 0 -Drift 0.5 -Seed $Seed).X }
$cases = [ordered]@{
    'a line'          = @{ InputObject = New-SlmSeries 120 -ErrorAR 0.85 -Seed 11 }
    'a quadratic'     = @{ InputObject = New-SlmSeries 120 -Model Quadratic -ErrorAR 0.85 -Seed 11; Model = 'Quadratic' }
    'a shift'         = @{ InputObject = New-SlmSeries 120 -D 0 -BreakAt 70 -Seed 11 }
    'terms'           = @{ InputObject = New-SlmSeries 80 -ControlCount 1 -Seasonal -Seed 11; Period = 4 }
    'unrelated walks' = @{ X = & $walk 1; Y = & $walk 2 }
}
$state = [IO.Path]::GetTempFileName()
$results = [ordered]@{}
foreach ($name in $cases.Keys) {
    $case = $cases[$name]
    $analysis = Invoke-CointegrationAnalysis @case -Seed 3 -RuleVersion 3
    $correction = Get-ErrorCorrection @case -Lag 1 -Seed 3
    $results[$name] = @(
        ('Supported', 'Rejected', 'Inconclusive', 'NotApplicable').IndexOf($analysis.Outcome)
        [int] $analysis.Changed
        $analysis.RelationPValue, $analysis.HalfLife, $analysis.HalfLifeLower, $analysis.ShortRun.Estimate, $analysis.ShortRun.Lower
        $correction.CombinedPValue
        $correction.Causality.Statistic
        'Combined', 'GregoryHansen' | ForEach-Object { Test-Cointegration @case @drawn -Test $_ } | ForEach-Object { $_.Statistic, $_.PValue }
        Get-RelationRegime @case @drawn | ForEach-Object { $_.N, $_.ChangePValue, $_.RelationPValue, $_.Slope }
        (Test-RelationStability @case @drawn).Statistic
        (New-RelationMonitor $state @case @drawn -Horizon 40 -DetectorVersion 2 -Force).Threshold
    ).ForEach({ $_ ?? -1 })
}
Remove-Item $state

$panel = foreach ($seed in 1..5) {
    New-SlmSeries 50 -ErrorAR 0.7 -Seed $seed | Select-Object @{ Name = 'Group'; Expression = { "g$seed" } }, Time, X, Y
}
$test = ($panel | Invoke-PanelAnalysis @drawn).CommonFactorTest
$results['a panel'] = $test.Statistic, $test.PValue, $test.Slope, $test.SlopeLower, $test.SlopePValue
$results
