<#
.SYNOPSIS
Seeded results of the loaded module, by case. Release 6045a76 wrote seeded-results-1.json from this; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$results = [ordered]@{}
$tanh = @{ Formula = 'a + b*tanh(x/c)'; Start = @{ a = 0; b = 5; c = 8 } }
$cases = [ordered]@{
    'a true line'           = @{ Length = 150; D = 0.2 }, @{}
    'a line for a square'   = @{ Length = 200; Departure = 'Square' }, @{}
    'a line for a kink'     = @{ Length = 300; Departure = 'Absolute'; Correlation = 1; ErrorAR = 0.9 }, @{}
    'a quadratic for bumps' = @{ Length = 120; Departure = 'Bump'; Model = 'Quadratic'; Innovation = 'Garch' }, @{ Model = 'Quadratic' }
    'a drifting cubic'      = @{ Length = 73; Drift = 1; Model = 'Cubic'; ErrorAR = 0.8; CorrelationLag = 1 }, @{ Model = 'Cubic' }
    'a wrong exponential'   = @{ Length = 150; Model = 'Exponential'; Departure = 'Absolute' }, @{ Model = 'Exponential' }
    'a true formula'        = ($tanh + @{ Length = 100; Innovation = 'StudentT' }), $tanh
    'a wrong formula'       = @{ Length = 100; Departure = 'Square' }, @{ Formula = 'a + b*x + c*abs(x)' }
    'a long line'           = @{ Length = 2500; D = 0.3; Departure = 'TruncatedSquare' }, @{}
}
foreach ($name in $cases.Keys) {
    $design, $model = $cases[$name]
    $series = New-SlmSeries @design -Seed 11
    $results["$name, series"] = $series[-1].X, $series[-1].Y
    foreach ($test in 'Snu', 'Mhm') {
        $drawn = $series | & "Test-${test}Specification" @model -Method Bootstrap -Draws 99 -Seed 3
        $results["$name, $test bootstrap"] = @($drawn.Statistic, $drawn.PValue, $drawn.SplineKnots) + $drawn.BootstrapStatistics[0..5]
    }

    $analysis = ($series | Invoke-CointegrationAnalysis @model -Draws 49 -Seed 4).Models[0]
    $results["$name, analysis"] = 'SnuBootstrap', 'MhmBootstrap', 'SnuSubsampling', 'MhmSubsampling', 'Portmanteau', 'Cointegration' |
        ForEach-Object { $analysis.$_.PValue }
    $fit = ($series | Invoke-CointegrationAnalysis @model -Draws 49 -Seed 4 -RuleVersion 1).Models[0].Fit
    $results["$name, fit"] = @($fit.Coefficients) + @($fit.StandardErrors)
}
$results
