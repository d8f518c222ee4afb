<#
.SYNOPSIS
Seeded results of the methods that came with terms, by case. seeded-results-2.json was written from this; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$results = [ordered]@{}
$cases = [ordered]@{
    'a true line'           = @{ Length = 150; D = 0.2 }, @{}
    'a line for a square'   = @{ Length = 200; Departure = 'Square'; ErrorAR = 0.9 }, @{}
    'a line when r is 1'    = @{ Length = 130; Departure = 'Bump'; Correlation = 1 }, @{}
    'a drifting quadratic'  = @{ Length = 73; Drift = 1; Model = 'Quadratic'; ErrorAR = 0.8 }, @{ Model = 'Quadratic' }
    'controls and seasons'  = @{ Length = 80; ControlCount = 1; StationaryControlCount = 1; Seasonal = $true }, @{ Period = 4 }
    'a break that is missed' = @{ Length = 100; BreakAt = 60; Trend = 'Linear' }, @{ Trend = 'Linear' }
}
$drawn = @{ Draws = 99; Seed = 3 }
foreach ($name in $cases.Keys) {
    $design, $model = $cases[$name]
    $series = New-SlmSeries @design -Seed 11
    # The second was Test-RelationStability, whose p-values were wrong and have been corrected.
    $tests = ($series | Test-AdaptiveSpecification @model @drawn), @{ PValue = 'corrected' },
    ($series | Test-Cointegration @model @drawn -Method Bootstrap), ($series | Test-SnuSpecification @model @drawn -Method Bootstrap)
    $results["$name, tests"] = $tests.PValue
    $results["$name, monitor"] = @(($series | New-RelationMonitor ($state = [IO.Path]::GetTempFileName()) @model @drawn -Horizon 50 -DetectorVersion 1 -Force).Threshold)
    Remove-Item $state
}
$results
