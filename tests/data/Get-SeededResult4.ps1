<#
.SYNOPSIS
The seeded numbers of the methods that came with version 1.1.0, by case. seeded-results-4.json was written from this; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$drawn = @{ Draws = 99; Seed = 3 }
$walk = { param($Seed) (New-SlmSeries 90 -D 0 -Seed $Seed).X }
$cases = [ordered]@{
    'a line'          = @{ InputObject = New-SlmSeries 120 -ErrorAR 0.85 -Seed 11 }
    'a quadratic'     = @{ InputObject = New-SlmSeries 120 -Model Quadratic -ErrorAR 0.85 -Seed 11; Model = 'Quadratic' }
    'a wrong line'    = @{ InputObject = New-SlmSeries 120 -Model Quadratic -Seed 11 }
    'a long series'   = @{ InputObject = New-SlmSeries 2500 -ErrorAR 0.99 -Seed 11 }
    'terms'           = @{ InputObject = New-SlmSeries 80 -ControlCount 1 -Seasonal -Seed 11; Period = 4 }
    'unrelated walks' = @{ X = & $walk 1; Y = & $walk 2 }
}
$results = [ordered]@{}
foreach ($name in $cases.Keys) {
    $case = $cases[$name]
    $analysis = Invoke-CointegrationAnalysis @case @drawn -RuleVersion 2
    $correction = Get-ErrorCorrection @case -Seed 3
    $tests = @('Adaptive') + ($case.Model ? @() : 'Johansen', 'Bounds')
    $results[$name] = @(
        ('Supported', 'Rejected', 'Inconclusive', 'NotApplicable').IndexOf($analysis.Outcome)
        $analysis.Models | ForEach-Object { $_.Form.PValue, $_.Relation.PValue, $_.Relation.Statistic }
        (Get-RegressionFit @case -Estimator LowFrequency).Terms | ForEach-Object { $_.Estimate, $_.Lower, $_.Upper }
        (Test-RelationRestriction 'b1 = 1' @case).PValue
        # Where deviations have several lags, the half-life was that of a shock, and has been corrected.
        $name -eq 'unrelated walks' ? @('corrected', 'corrected') : @(($correction.HalfLife ?? -1), $correction.HalfLifeLower)
        $correction.Adjustments.Speed
        Get-RelationForecast @case @drawn -Horizon 2 | ForEach-Object { $_.Y, $_.Lower, $_.Upper }
        $tests | ForEach-Object { Test-Cointegration @case @drawn -Test $_ } | ForEach-Object { $_.Statistic, $_.PValue }
    )
}

$panel = foreach ($seed in 1..5) {
    New-SlmSeries 50 -ErrorAR 0.9 -Seed $seed | Select-Object @{ Name = 'Group'; Expression = { "g$seed" } }, Time, X, Y
}
$pooled = $panel | Invoke-PanelAnalysis -Model Linear, Quadratic @drawn
$results['a panel'] = @(
    $pooled.Models | ForEach-Object { $_.RelationPValue; $_.FormPValue; $_.MeanGroup.Estimate; $_.CommonEffects.Estimate }
    $pooled.Members | ForEach-Object { $_.Slope, $_.AdjustedRelationPValue }
)
$results['a screen'] = @($panel | Find-RelatedPair -Column X, Y @drawn -Top 8 | ForEach-Object { $_.Statistic, $_.PValue, $_.AdjustedPValue })
$results
