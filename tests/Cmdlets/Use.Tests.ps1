BeforeAll {
    . $PSScriptRoot/Common.ps1
    $rates = Import-CointegrationData (Join-Path $root 'examples/data/us-rates.csv') -XColumn TB3MS -YColumn GS1
    $money = Import-CointegrationData (Join-Path $root 'examples/data/statsmodels-danish.csv') -XColumn lry -YColumn lrm -ControlColumn ibo, ide
    $walks = @{ X = (New-SlmSeries 100 -D 0 -Seed 1).X; Y = (New-SlmSeries 100 -D 0 -Seed 2).X; Seed = 1 }
}

Describe 'Get-RegressionFit' {
    It 'warns that fully modified intervals are too narrow for persistent residuals' {
        "$(($rates | Get-RegressionFit -Estimator FullyModified).Notes)" | Should -Match 'too persistent.*Leave -Estimator out'
        "$((New-SlmSeries 500 -Seed 1 | Get-RegressionFit -Estimator FullyModified).Notes)" | Should -Not -Match 'persistent'
    }

    It 'draws its band, and gives z-scores' {
        $fit = $rates | Get-RegressionFit -Estimator LowFrequency
        $fit | Export-CointegrationPlot (Join-Path $TestDrive 'band.svg') -PassThru | Get-Content -Raw | Should -Match '95% band'
        Assert-Close 1 (($fit | ConvertTo-CointegrationTable Residuals).ZScore | Measure-Object -StandardDeviation).StandardDeviation 1e-9
    }
}

Describe 'Test-RelationRestriction' {
    It 'tests equations in the names of the controls' {
        $money | Test-RelationRestriction 'b1 = 1', 'ibo = -ide' -Seasonal -Quiet | Should -BeTrue
        $rates | Test-RelationRestriction 'b1 = 2' -Quiet | Should -BeFalse
    }
}

Describe 'Get-RelationForecast' {
    It 'goes on along the calendar' {
        ($rates | Get-RelationForecast -Horizon 4 -Draws 39).Time | Should -Be '2019-10', '2019-11', '2019-12', '2020-01'
    }

    It 'is surer along a given path, and takes those of controls' {
        $free, $given = @{ Horizon = 3 }, @{ FutureX = 2, 2, 2 } | ForEach-Object { ($rates | Get-RelationForecast @_ -Draws 199 -Seed 1)[-1] }
        $given.Upper - $given.Lower | Should -BeLessThan (0.7 * ($free.Upper - $free.Lower))
        $low, $high = 0.08, 0.2 | ForEach-Object { ($money | Get-RelationForecast -FutureControl @{ ibo = @($_) * 8 } -Draws 39)[-1].Y }
        $high | Should -BeLessThan $low
    }

    It 'refuses paths that do not fit' {
        Assert-Refused UnequalLengths { $rates | Get-RelationForecast -Horizon 4 -FutureX 1, 2 } 'one for each step'
        Assert-Refused ColumnNotFound { $money | Get-RelationForecast -FutureControl @{ rate = 1 } } "'ibo', 'ide'"
        Assert-Refused InvalidArgument { $rates | Get-RelationForecast -FutureX ([double]::NaN) } 'finite'
    }

    It 'and Get-ErrorCorrection warn when no relation is shown' {
        (Get-RelationForecast @walks -Draws 39)[0], (Get-ErrorCorrection @walks) | ForEach-Object { "$($_.Notes)" } | Should -Match 'No long-run relation is shown'
    }
}

Describe 'A supported analysis' {
    It 'says which series adjusts' {
        $series = New-SlmSeries 300 -D 0 -Correlation 0 -Sigma 1 -Seed 1
        (Invoke-CointegrationAnalysis -X $series.X -Y $series.Y -XName leader -YName follower -Seed 1 -Draws 99).Reason | Should -Match 'it is follower that'
        (Invoke-CointegrationAnalysis -X $series.Y -Y $series.X -XName follower -YName leader -Seed 1 -Draws 99).Reason | Should -Match 'it is follower that'
    }
}

Describe 'Test-Cointegration -Test <_>' -ForEach 'Johansen', 'Bounds' {
    It 'has the one decision beside its own' {
        $related = New-SlmSeries 100 -D 0 -Seed 1 | Test-Cointegration -Test $_ -Draws 99 -Seed 1
        $unrelated = Test-Cointegration @walks -Test $_ -Draws 99
        $related.Reject, $related.RelationShown, $unrelated.Reject, $unrelated.RelationShown | Should -Be $true, $true, $false, $false
    }
}

Describe 'Between unrelated series' {
    BeforeAll { $walks = @{ X = (New-SlmSeries 120 -D 0 -Seed 1).X; Y = (New-SlmSeries 120 -D 0 -Seed 2).X } }

    It 'no series is said to adjust' {
        (Get-ErrorCorrection @walks -Seed 1).Conclusion | Should -BeLike 'No long-run relation is shown*'
    }

    It 'a restriction says that there may be no relation to restrict' {
        "$((Test-RelationRestriction 'b1 = 1' @walks).Notes)" | Should -Match 'No long-run relation is shown'
        "$((New-SlmSeries 120 -Seed 1 | Test-RelationRestriction 'b1 = 1').Notes)" | Should -Not -Match 'No long-run'
        (New-SlmSeries 16 -Seed 1 | Test-RelationRestriction 'b1 = 1').PValue | Should -BeGreaterThan 0
    }
}

Describe 'A fit without a relation' {
    BeforeAll { $walks = @{ X = (New-SlmSeries 200 -D 0 -Seed 1).X; Y = (New-SlmSeries 200 -D 0 -Seed 2).X } }

    It 'is called spurious by <_>' -ForEach 'LeastSquares', 'FullyModified', 'LowFrequency' {
        "$((Get-RegressionFit @walks -Estimator $_).Notes)" | Should -Match 'No long-run relation is shown .* spurious'
        "$((New-SlmSeries 200 -Seed 1 | Get-RegressionFit -Estimator $_).Notes)" | Should -Not -Match 'spurious'
    }

    It 'is an ordinary regression if the series are stationary' {
        "$((Get-RegressionFit -X (New-SlmSeries 200 -Seed 1).Error -Y (New-SlmSeries 200 -Seed 2).Error).Notes)" | Should -Not -Match 'relation'
    }

    It 'has the p-value that the analysis and error correction have' {
        $p = (Invoke-CointegrationAnalysis @walks -Seed 1).RelationPValue
        (Get-ErrorCorrection @walks -Seed 1).RelationPValue | Should -Be $p
        "$((Get-RegressionFit @walks).Notes)" | Should -Match "p = $([math]::Round($p, 1, 'ToZero'))"
    }

    It 'says why the low-frequency curve misses the points of France' {
        $fit = Import-CointegrationData (Get-SharedFile 'paper/France.txt') -XColumn Logx -YColumn Logy | Get-RegressionFit -Model Quadratic -Estimator LowFrequency
        $fit.RSquared | Should -BeLessThan 0.5
        "$($fit.Notes)" | Should -Match 'fits the levels badly'
    }
}
