<#
.SYNOPSIS
The analysis's outcomes, p-values and estimates under rule 1, by case. seeded-results-3.json was written from this; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$results = [ordered]@{}
$rule = (Get-Command Invoke-CointegrationAnalysis).Parameters.RuleVersion ? @{ RuleVersion = 1 } : @{}
$walk = { param($Seed) (New-SlmSeries 90 -D 0 -Seed $Seed).X }
$spiked = & $walk 2
$spiked[40] += 200
$cases = [ordered]@{
    'a line'             = @{ InputObject = New-SlmSeries 120 -ErrorAR 0.6 -Seed 11; Model = 'Linear', 'Quadratic' }
    'a quadratic'        = @{ InputObject = New-SlmSeries 120 -Model Quadratic -Seed 11; Model = 'Linear', 'Quadratic' }
    'a wrong line'       = @{ InputObject = New-SlmSeries 120 -Model Quadratic -Seed 11 }
    'a formula'          = @{ InputObject = New-SlmSeries 90 -Seed 11; Formula = 'b*x' }
    'terms'              = @{ InputObject = New-SlmSeries 80 -ControlCount 1 -Seasonal -Seed 11; Period = 4 }
    'missed seasons'     = @{ InputObject = New-SlmSeries 80 -Seasonal -Seed 11 }
    'unrelated walks'    = @{ X = & $walk 1; Y = & $walk 2 }
    'a wild point'       = @{ X = & $walk 1; Y = $spiked }
    'a stationary y'     = @{ X = & $walk 1; Y = (New-SlmSeries 90 -Seed 2).Error }
    'a stationary x'     = @{ X = (New-SlmSeries 90 -Seed 1).Error; Y = & $walk 2 }
}
foreach ($name in $cases.Keys) {
    $case = $cases[$name]
    $analysis = Invoke-CointegrationAnalysis @case @rule -Draws 99 -Seed 3
    $results[$name] = @(
        ('Supported', 'Rejected', 'Inconclusive', 'NotApplicable').IndexOf($analysis.Outcome)
        @($analysis.Models.Model).IndexOf($analysis.SupportedModel)
        $analysis.HalfLife ?? -1
        $analysis.Models | ForEach-Object { $_.Form.PValue, $_.Relation.PValue, $_.Relation.Alpha, $_.PValue }
        $analysis.Estimates | ForEach-Object { $_.Estimate, $_.Lower, $_.Upper }
    )
}
$results
