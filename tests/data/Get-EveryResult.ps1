<#
.SYNOPSIS
One result of every type, by name. saved-results-v1.xml holds what format version 1 saved of those that it had; see README.md.
#>
$WarningPreference = 'SilentlyContinue'
$series = New-SlmSeries 40 -ControlCount 1 -Seed 1 | Select-Object @{ Name = 'Group'; Expression = { '=Aland' } }, Time, X, Y, Z1
$panel = foreach ($seed in 1..3) { New-SlmSeries 40 -Seed $seed | Select-Object @{ Name = 'Group'; Expression = { "=Land$seed" } }, Time, X, Y }
$drawn = @{ Draws = 39; Seed = 1 }
$state = [IO.Path]::GetTempFileName()
try {
    $null = $series[0..33] | New-RelationMonitor $state -Force @drawn
    [ordered]@{
        Analysis      = $series | Invoke-CointegrationAnalysis -ControlColumn Z1 @drawn
        Fit           = $series | Get-RegressionFit -Model Quadratic -ControlColumn Z1 -BreakAt 20 -Estimator FullyModified
        Formula       = $series | Test-SnuSpecification -Formula 'a + b*x + tanh(x/c)' -Start @{ a = 0; b = 1; c = 1 } @drawn
        Exponential   = $series | Test-PortmanteauSpecification -Model Exponential -Lag 4 @drawn
        Adaptive      = $series | Test-AdaptiveSpecification @drawn
        Stability     = $series | Test-RelationStability @drawn
        Cointegration = $series | Test-Cointegration @drawn
        UnitRoot      = $series | Test-UnitRoot @drawn
        Memory        = $series | Get-MemoryParameter
        Bandwidth     = $series | Get-LcvBandwidth
        Smooth        = $series | Get-KernelRegression -At 0, 1, 2
        Blocks        = $series | Invoke-Subsampling -BlockSize 10, 11, 12
        Monitor       = $series | Update-RelationMonitor $state
        Curve         = $series | Get-RegressionFit -Model Quadratic -Estimator LowFrequency -At -9, -8
        Spline        = $series | Get-RegressionFit -Model Spline -Estimator LowFrequency
        Restriction   = $series | Test-RelationRestriction 'b1 = Z1' -ControlColumn Z1
        Correction    = $series | Get-ErrorCorrection -ControlColumn Z1 -Seed 1
        Forecast      = $series | Get-RelationForecast -Horizon 3 @drawn
        Johansen      = $series | Test-Cointegration -Test Johansen @drawn
        Bounds        = $series | Test-Cointegration -Test Bounds @drawn
        GregoryHansen = $series | Test-Cointegration -Test GregoryHansen @drawn
        Regimes       = New-SlmSeries 90 -D 0 -BreakAt 50 -Seed 1 | Get-RelationRegime @drawn
        Panel         = $panel | Invoke-PanelAnalysis -Model Linear, Quadratic @drawn
        Pairs         = $panel | Find-RelatedPair -Column X @drawn
        Rates         = Invoke-MonteCarlo -Length 40 -Replications 5 -Departure None, Square -Trend Linear -Seed 1
        Replications  = Invoke-MonteCarlo -Length 40 -Replications 5 -PerReplication -Seed 1
    }
}
finally { Remove-Item $state }
