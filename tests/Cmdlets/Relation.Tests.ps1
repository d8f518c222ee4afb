BeforeAll {
    . $PSScriptRoot/Common.ps1
    $drawn = @{ Draws = 99; Seed = 1 }
    $rates = Import-CointegrationData -Sample Rates -From 1985 -To 2005
    $regions = Import-CointegrationData -Sample Gasoline -YColumn * -LogX -LogY -To 2005
    $shifted = New-SlmSeries 90 -D 0 -BreakAt 50 -Seed 1
}

Describe 'A parameter beside a piped relation' {
    BeforeAll { $fit = $rates | Get-RegressionFit -Model Quadratic -Trend Linear -Seasonal -BreakAt 1995 -Estimator Dynamic -Lead 1 -Lag 3 }

    It 'wins, and leaves the rest' {
        $line = $fit | Get-RegressionFit -Model Linear -Seasonal:$false -BreakIn Slope -WarningVariable said -WarningAction SilentlyContinue
        $line.Equation | Should -BeExactly ($rates | Get-RegressionFit -Trend Linear -BreakAt 1995 -BreakIn Slope -Estimator Dynamic -Lead 1 -Lag 3).Equation
        $said -match 'no effect' | Should -BeNullOrEmpty
    }

    It 'replaces the estimator with its tuning' {
        $other = $fit | Get-RegressionFit -Estimator FullyModified
        $other.Estimator, $other.Lead, $other.Model | Should -Be 'FullyModified', $null, 'Quadratic'
    }

    It 'can be -InputObject' {
        (Get-RegressionFit -InputObject $fit).Equation | Should -BeExactly $fit.Equation
        (Get-RegressionFit -InputObject $fit, $fit).Count | Should -Be 2
    }
}

Describe 'An analysis that names no model' {
    BeforeAll {
        $open = Import-CointegrationData -Sample Money | Invoke-CointegrationAnalysis -Model Linear, Quadratic -Seasonal @drawn
        $changed = $shifted | Invoke-CointegrationAnalysis @drawn
    }

    It 'is refused by <_>, until -Model is given' -ForEach 'Get-RegressionFit', 'Get-ErrorCorrection', 'Get-RelationForecast' {
        $name = $_
        Assert-Refused NoModel { $open | & $name } '-Model Linear'
        ($open | & $name -Model Quadratic)[0].Model | Should -Be Quadratic
    }

    It 'points to its regimes if the relation changed' {
        Assert-Refused NoModel { $changed | Get-RelationForecast } 'Regimes[-1]'
        ($changed.Regimes[-1] | Get-RegressionFit).From | Should -Be 50
    }

    It 'is tested under its simplest candidate, with a note' {
        $test = $open | Test-RelationRestriction 'b1 = 1'
        $test.Model, $test.Fit.Terms.Count | Should -Be 'Linear', 7
        "$($test.Notes)" | Should -Match 'names no model, since it is Inconclusive. Linear is tested'
    }

    It 'keeps all its candidates in another analysis' {
        ($open | Invoke-CointegrationAnalysis @drawn).Models.Model | Should -Be 'Linear', 'Quadratic'
    }

    It 'does not stop the others' {
        $fits = $open, ($rates | Invoke-CointegrationAnalysis @drawn) | Get-RegressionFit -ErrorVariable failed -ErrorAction SilentlyContinue
        $fits.N, $failed[0].FullyQualifiedErrorId.Split(',')[0] | Should -Be 252, 'NoModel'
    }
}

Describe 'Several piped relations' {
    It 'are a series each, though they have no names' {
        $fits = $shifted | Get-RelationRegime @drawn | Get-RegressionFit
        $fits.N | Should -Be 49, 41
        "$($fits[1].Notes)" | Should -Match 'one regime, row 50 to row 90'
    }

    It 'make the panel that their data make' {
        $piped = $regions | Get-RegressionFit -Model Quadratic -Seasonal | Invoke-PanelAnalysis @drawn
        $piped.MeanGroup.Estimate | Should -Be ($regions | Invoke-PanelAnalysis -Model Quadratic -Seasonal @drawn).MeanGroup.Estimate
    }

    It 'need one model and different names in a monitor' {
        $lines, $curves = 'Linear', 'Quadratic' | ForEach-Object { , ($regions | Get-RegressionFit -Model $_) }
        $lines[0], $curves[1], $lines[0], $lines[2] | New-RelationMonitor "$TestDrive/m.json" @drawn -ErrorVariable failed -ErrorAction SilentlyContinue | Out-Null
        "$failed" | Should -Match 'The first has Linear, and this one Quadratic.*two series of one name'
        ($lines[0, 2] | Update-RelationMonitor "$TestDrive/m.json").Group | Should -Be 'EastCoast', 'Midwest'
    }
}

Describe 'A piped result' {
    BeforeAll {
        $oil = Import-CointegrationData -Sample Oil -To 2009 -LogX -LogY
        $fit = $oil | Get-RegressionFit
    }

    It 'still travels after Select-Object has picked it from saved ones' {
        $fit, $fit | Export-Clixml "$TestDrive/fits.xml"
        (Import-Clixml "$TestDrive/fits.xml" | Select-Object -Last 1 | Get-RegressionFit).Coefficients | Should -Be $fit.Coefficients
    }

    It 'keeps one logarithm when it is asked for again' {
        ($fit | Get-RegressionFit -LogX -LogY).Equation | Should -Be $fit.Equation
    }

    It 'gives x and y in exchange, with their names and logarithms' {
        $expected = Import-CointegrationData -Sample Oil -To 2009 -XColumn WTI -YColumn Brent -LogX -LogY | Get-RegressionFit
        ($fit | Get-RegressionFit -XColumn Y -YColumn X -LogX).Equation | Should -BeExactly $expected.Equation
        ($fit | Get-RegressionFit -XColumn WTI -YColumn Brent).Equation | Should -BeExactly $expected.Equation
    }

    It 'gives those of its controls that are named' {
        $money = Import-CointegrationData -Sample Money | Get-RegressionFit
        ($money | Get-RegressionFit -ControlColumn ide -LogControl ide).Equation |
            Should -BeExactly (Import-CointegrationData -Sample Money -ControlColumn ide -LogControl ide | Get-RegressionFit).Equation
        ($money | Test-UnitRoot -XColumn ibo).Series | Should -Be ibo
        "$(($money | Get-LcvBandwidth).Notes)" | Should -BeLike '*without the controls (ibo, ide)*'
        Assert-Refused ColumnNotFound { $money | Get-RegressionFit -ControlColumn lpy } "'ibo', 'ide'"
    }

    It 'does not make a restriction use least squares unasked' {
        ($fit | Test-RelationRestriction 'Brent = 1').PValue | Should -Be ($oil | Test-RelationRestriction 'Brent = 1').PValue
        ($fit | Test-RelationRestriction 'Brent = 1' -Estimator LeastSquares).Estimator | Should -Be LeastSquares
    }

    It 'that brings no data says what does' {
        Assert-Refused ColumnNotFound { $fit | Test-RelationRestriction 'b1 = 1' | Get-RelationForecast } 'A RestrictionResult brings no data'
        Assert-Refused ColumnNotFound { Get-Item $macrodata | Get-RegressionFit } 'Import-CointegrationData'
    }

    It 'takes a path in original units only under the original name' {
        $money = Import-CointegrationData -Sample Money -LogControl ibo
        Assert-Refused ColumnNotFound { $money | Get-RelationForecast -OriginalUnits -FutureControl @{ 'log(ibo)' = 0.12 } } "'ibo'"
    }

    It 'is told apart from another estimator in a chart of forecasts' {
        'LeastSquares', 'LowFrequency' | ForEach-Object { $fit | Get-RelationForecast -Estimator $_ -Horizon 2 -Draws 99 -Seed 1 } | Export-CointegrationPlot "$TestDrive/two.svg"
        "$TestDrive/two.svg" | Should -FileContentMatch 'Baseline, Linear by LowFrequency'
    }
}
