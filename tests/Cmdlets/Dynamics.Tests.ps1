BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'Get-ErrorCorrection' {
    It 'has an interval around the half-life of deviations that overshoot, and says that they do' {
        $result = Import-FaultFile 'tests/overshoot.csv' | Get-ErrorCorrection -Seed 1
        $result.HalfLifeLower | Should -BeLessThan $result.HalfLife
        $result.HalfLifeUpper | Should -BeGreaterThan $result.HalfLife
        "$($result.Notes)" | Should -Match 'overshoot'
    }

    It 'has one around that of white noise' {
        foreach ($result in 1..4 | ForEach-Object { New-SlmSeries 200 -D 0 -ErrorAR 0 -Correlation 0 -Seed $_ | Get-ErrorCorrection -Seed 1 }) {
            $result.HalfLifeLower | Should -BeLessOrEqual $result.HalfLife
            $result.HalfLifeUpper | Should -BeGreaterOrEqual $result.HalfLife
        }
    }

    It 'concludes at its Alpha' {
        $series = New-SlmSeries 100 -D 0 -ErrorAR 0.93 -Seed 1
        $p = ($series | Get-ErrorCorrection -Seed 1).RelationPValue
        ($series | Get-ErrorCorrection -Alpha ($p / 2) -Seed 1).Conclusion | Should -BeLike 'No long-run relation*'
        ($series | Get-ErrorCorrection -Alpha (($p + 1) / 2) -Seed 1).Conclusion | Should -Not -BeLike 'No long-run relation*'
    }
}

Describe 'Get-RelationForecast' {
    It 'offers the values of x that are known beyond y' {
        $notes = (Import-FaultFile 'forecasts/ragged.csv' | Get-RelationForecast -Draws 39)[0].Notes
        "$notes" | Should -Match '-FutureX [\d.]+, 117.016, 119.635'
    }

    It 'has the seasons that x and y share' {
        $series = Import-FaultFile 'forecasts/shared-season.csv'
        ($series | Get-RelationForecast -Draws 39 -Seed 1).Y | Should -Be ($series | Get-RelationForecast -Draws 39 -Seed 1 -Seasonal).Y
    }
}

Describe 'A control named by a number' {
    BeforeAll { $rates = Import-CointegrationData (Get-FaultFile 'tests/maturities.csv') -XColumn '5' -YColumn '10' -ControlColumn '1' }

    It 'leaves that number a number in a restriction' {
        $result = $rates | Test-RelationRestriction 'b1 = 1'
        Assert-Close 0.907 $result.PValue 0.0005
        "$($result.Notes)" | Should -Match '\[1\]'
    }

    It 'is named in brackets, or plainly where nothing else is a term' {
        $expected = ($rates | Get-RegressionFit -Estimator LowFrequency).Terms[2].PValue
        '[1] = 0', '1 = 0' | ForEach-Object { Assert-Close $expected ($rates | Test-RelationRestriction $_).PValue 1e-9 }
    }
}

Describe 'A control called <_>' -ForEach 'y', 'x', 'time' {
    It 'is imported, and keeps its name, also through Clixml' {
        $name, $series = $_, (New-SlmSeries 40 -ControlCount 1 -Seed 1)
        @("Year,m,p,$name") + $series.ForEach({ "$(1950 + $_.Time),$($_.Y),$($_.X),$($_.Z1)" }) | Set-Content ($file = Join-Path $TestDrive 'named.csv')
        $imported = Import-CointegrationData $file -XColumn p -YColumn m -ControlColumn $name -TimeColumn Year
        foreach ($fit in ($imported | Get-RegressionFit), ($imported | ConvertTo-CliXml | ConvertFrom-CliXml | Get-RegressionFit)) {
            $fit.Terms[2].Name | Should -Match "\b$name$"
            Assert-Close ($series | Get-RegressionFit).Terms[2].Estimate $fit.Terms[2].Estimate 1e-9
        }
    }
}

Describe 'What would take gigabytes or hours' {
    BeforeAll { $series = New-SlmSeries 300 -Seed 1 }

    It 'is refused: <Name>' -ForEach @(
        @{ Name = 'restrictions'; Limit = '500'; Run = { $series | Test-RelationRestriction (@('b1 = 1') * 501) } }
        @{ Name = 'a chain of restrictions'; Limit = '500'; Run = { $series | Test-RelationRestriction ((@('b1') * 502 -join ' = ') + ' = 1') } }
        @{ Name = 'steps of forecasts'; Limit = '20000000'; Run = { $series | Get-RelationForecast -Horizon 1000 -Draws 20001 } }
        @{ Name = 'controls'; Limit = '100'; Run = {
                $controls = @{}
                1..101 | ForEach-Object { $controls["z$_"] = (New-SlmSeries 400 -D 0 -Seed $_).X }
                Test-Cointegration -X (New-SlmSeries 400 -Seed 0).X -Y (New-SlmSeries 400 -Seed 0).Y -Control $controls -Test Combined -Draws 1
            }
        }
    ) {
        Assert-Refused LimitExceeded $Run $Limit
    }
}

Describe 'The short run of an error correction' {
    BeforeAll { $result = Import-CointegrationData -Sample Rates | Get-ErrorCorrection -Lag 2 -Estimator LeastSquares -Seed 1 }

    # From statsmodels' OLS with cov_type HC0, on the same columns.
    It 'has the coefficients of the regression' {
        $term = $result.ShortRun | Where-Object { $_.Equation -eq 'GS1' -and $_.Series -eq 'TB3MS' -and $_.Lag -eq 2 }
        $result.ShortRun.Count | Should -Be 8
        Assert-Close 0.19939171087996418 $term.Estimate 1e-9
        Assert-Close 0.18793345703722195 $term.StandardError 1e-9
    }

    # Wooldridge's auxiliary regressions, written out with statsmodels' OLS.
    It "has Granger's test both ways" {
        $result.Causality.ForEach({ "$($_.Cause) $($_.Effect)" }) | Should -Be 'GS1 TB3MS', 'TB3MS GS1'
        Assert-Close 6.610595377260812 $result.Causality[0].Statistic 1e-8
        Assert-Close 0.03668828852423156 $result.Causality[0].PValue 1e-9
    }

    It 'says how to get lags where there are none' {
        Import-CointegrationData -Sample Rates | Get-ErrorCorrection -Lag 0 -Seed 1 | Out-String -Width 200 | Should -Match '-Lag 1'
    }
}
