BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'For one model and seed, all cmdlets agree' {
    # From clear relations through close ones to none, with seasons, curves, controls and a y that ignores x.
    It 'on series <_>, given the data or the analysis' -ForEach (1..24) {
        $seed = $_
        $model = @{ Model = $seed % 5 ? 'Linear' : 'Quadratic' }
        $design = @{ ErrorAR = (0.3, 0.8, 0.9, 1)[$seed % 4]; ControlCount = [int] ($seed % 7 -eq 0); D = 0; Sigma = 1; Seed = $seed }
        $data = New-SlmSeries (60 + 5 * $seed) @model @design
        if ($seed % 6 -eq 0) { $data = $data | Select-Object X, @{ n = 'Y'; e = { $_.Y + 4 * ($_.Time % 4) } } }
        if ($seed % 11 -eq 0) { $data = $data | Select-Object X, @{ n = 'Y'; e = { $_.Shock } } }
        $analysis = $data | Invoke-CointegrationAnalysis @model -Seed $seed
        $sources = @(@{ Input = $data; With = $model + @{ Seed = $seed } })
        if ($analysis.SupportedModel) { $sources += @{ Input = $analysis; With = @{} } }

        foreach ($source in $sources) {
            $with = $source.With
            $test = $source.Input | Test-Cointegration @with
            $fit = $source.Input | Get-RegressionFit @with
            $correction = $source.Input | Get-ErrorCorrection @with
            $restriction = $source.Input | Test-RelationRestriction 'b1 = 1' @with
            $textbook = $source.Input | Test-Cointegration -Test GregoryHansen @with
            $regimes = @($source.Input | Get-RelationRegime @with)
            $monitor = $source.Input | New-RelationMonitor "$TestDrive/m.json" -Horizon 4 -Force @with
            $forecast = $source.Input | Get-RelationForecast -Horizon 1 -Draws 39 @with

            $test.Reject, $test.RelationShown, $fit.RelationShown, $correction.RelationShown, $restriction.RelationShown, $textbook.RelationShown, $monitor.HistoryShowsRelation |
                Should -Be (@($analysis.RelationShown) * 7)
            $test.PValue, $fit.RelationPValue, $correction.RelationPValue, $monitor.RelationPValue | Should -Be (@($analysis.RelationPValue) * 4)
            $analysis.RelationPValue -le 0.05 | Should -Be $analysis.RelationShown
            $fit.Equation, $correction.Equation, $forecast.Equation | Should -Be (@($analysis.Models[0].Equation) * 3)
            ($source.Input | Test-RelationStability @with).Reject | Should -Be ($regimes.Count -gt 1)
            if ($analysis.RelationShown -or $analysis.Changed) { $regimes.Count -gt 1 | Should -Be $analysis.Changed }
            if ($regimes.Count -eq 1) { $regimes.RelationShown, $regimes.HalfLife, $regimes.SlopeLower | Should -Be $analysis.RelationShown, $correction.HalfLife, $fit.SlopeLower }

            
            $asserted = try { $source.Input | Assert-Relation @with -PassThru } catch { $_.FullyQualifiedErrorId | Should -BeLike 'AssertionFailed,*' }
            [bool] $asserted | Should -Be ($analysis.RelationShown -and -not $analysis.Changed)
            if ($asserted) { $asserted.Slope, $asserted.SlopeLower, $asserted.RelationPValue | Should -Be $fit.Slope, $fit.SlopeLower, $fit.RelationPValue }

            if (-not $analysis.RelationShown) {

                $fit.IsDescription, $fit.SlopeLower, $correction.HalfLife, $analysis.HalfLife, ($correction.Adjustments.Adjusts -contains $true) | Should -Be $true, $null, $null, $null, $false
            }
            elseif ($analysis.SupportedModel) {
                $fit.Slope, $fit.SlopeLower, $fit.SlopeUpper | Should -Be $analysis.Slope, $analysis.SlopeLower, $analysis.SlopeUpper
                $restriction.Reject | Should -Be ($fit.Terms[1].Lower -gt 1 -or $fit.Terms[1].Upper -lt 1)
                $correction.HalfLife, $correction.HalfLifeLower, $correction.HalfLifeUpper, $monitor.HalfLife | Should -Be $analysis.HalfLife, $analysis.HalfLifeLower, $analysis.HalfLifeUpper, $analysis.HalfLife
                $correction.Adjustments.Adjusts | Should -Be $analysis.Adjustments.Adjusts
            }
        }
        $script:outcomes += @($analysis.Outcome)
    }

    It 'and those series have every common outcome' {
        'Supported', 'Inconclusive', 'NotApplicable' | Should -BeIn $script:outcomes
    }
}

Describe 'A plain fit' {
    It 'of unrelated series is the least-squares curve, without intervals' {
        $walks = @{ X = (New-SlmSeries 100 -D 0 -Seed 1).X; Y = (New-SlmSeries 100 -D 0 -Seed 2).X; Model = 'Quadratic' }
        $fit = Get-RegressionFit @walks
        $fit.Coefficients | Should -Be (Get-RegressionFit @walks -Estimator LeastSquares).Coefficients
        $fit.StandardErrors, $fit.TurningPointLower, $fit.Terms[1].PValue | Should -Be $null, $null, $null
        $fit.TurningPoint | Should -Not -BeNullOrEmpty
        $fit | Out-String -Width 200 | Should -Match 'description'
        (Invoke-CointegrationAnalysis @walks -Seed 1).Models[0].Fit.Coefficients | Should -Be $fit.Coefficients
    }

    It 'of few or stationary points is an ordinary regression, without a warning' {
        $noise = New-SlmSeries 100 -D 0 -ErrorAR 0 -Correlation 0 -Seed 1
        foreach ($data in @{ X = $x; Y = $y }, @{ X = $noise.Shock; Y = $noise.ForEach({ $_.Shock + $_.Error }) }) {
            $fit = Get-RegressionFit @data
            $fit.IsDescription, $fit.Notes.Count | Should -Be $false, 0
            $fit.StandardErrors[1] / (Get-RegressionFit @data -Estimator LeastSquares).StandardErrors[1] | Should -BeGreaterThan 0.7
        }
    }

    It 'has the slope of its line however far the data lie from 0' {
        $series = New-SlmSeries 200 -Seed 1
        $regime = Get-RelationRegime -X $series.X.ForEach({ $_ + 1e12 }) -Y $series.Y.ForEach({ $_ + 1e12 }) -Seed 1
        Assert-Close $regime.Fit.Coefficients[1] $regime.Slope 1e-9
    }
}

Describe 'A few points that drown the rest' {
    It 'give no verdict, at the <Name>' -ForEach @{ Name = 'end'; Rows = 198..200 }, @{ Name = 'start'; Rows = 1, 2 }, @{ Name = 'middle'; Rows = 90..92 } {
        $series = New-SlmSeries 200 -D 0 -Seed 1
        $analysis = Invoke-CointegrationAnalysis -X $series.X -Y $series.ForEach({ $_.Time -in $Rows ? 0 : 100 + $_.Y }) -Seed 1
        $analysis.Outcome, $analysis.RelationShown | Should -Be NotApplicable, $false
        $analysis.NextSteps[0] | Should -BeLike "-ImpulseAt $($Rows -join ', ') *"
    }
}

Describe 'The tests that decide nothing' {
    BeforeAll {
        $series = New-SlmSeries 100 -Seed 1
        $analysis = $series | Invoke-CointegrationAnalysis -Seed 1
    }

    It 'answer to their names' {
        $analysis.UnitRoot.PValue, $analysis.Models.MhmSubsampling.PValue, $analysis.Models[0].Cointegration.PValue |
            Should -Be ($series | Test-UnitRoot -Test Adf).PValue, ($series | Test-MhmSpecification -Method Subsampling).PValue, ($series | Test-Cointegration -Test EngleGranger).PValue
    }

    It 'are not run to save or export a result' {
        ($analysis | ConvertTo-CliXml), ($analysis | ConvertTo-Json -Depth 3), "$($analysis | ConvertTo-Csv)" | Should -Not -Match 'SnuBootstrap|Stationarity|Kpss'
    }
}

Describe 'A forecast without a relation' {
    It 'does not return to the fit' {
        $walks = @{ X = (New-SlmSeries 100 -D 0 -Seed 1).X; Y = (New-SlmSeries 100 -D 0 -Seed 2).X; Horizon = 200; Draws = 99; Seed = 1 }
        $width = { $args[0].Upper - $args[0].Lower }
        $rows = Get-RelationForecast @walks

        # A walk's interval grows with the square root of the horizon, and a returning gap's levels off.
        (& $width $rows[199]) / (& $width $rows[1]) | Should -BeGreaterThan 10
    }
}

Describe 'Seasons that nobody names' {
    BeforeAll {
        function New-Monthly([string] $Group, [int] $Length, [double] $Swing) {
            New-SlmSeries $Length -D 0 -Sigma 1 -Seed 1 | ForEach-Object {
                [pscustomobject]@{ Group = $Group; Time = ([datetime] '2000-01-01').AddMonths($_.Time); X = $_.X; Y = $_.Y + $Swing * [math]::Sin($_.Time * [math]::PI / 6) }
            }
        }

        $seasonal = New-Monthly Seasonal 160 8
    }

    It 'join the model of a named estimator and of a textbook test too' {
        $named, $plain = ($seasonal | Get-ErrorCorrection -Estimator Dynamic), ($seasonal | Get-ErrorCorrection)
        $named.Equation | Should -BeLike '*seasons*'
        $named.HalfLife | Should -Be $plain.HalfLife
        ($named.Fit | Invoke-CointegrationAnalysis -Seed 2).Outcome | Should -Be Supported
        ($seasonal | Test-Cointegration -Test EngleGranger).Statistic | Should -Be ($seasonal | Test-Cointegration -Test EngleGranger -Seasonal).Statistic
        ($seasonal | Test-Cointegration -Trend None).Trend | Should -Be None
    }

    It 'are not seen in an experiment that repeats its <Name>' -ForEach @(
        @{ Name = 'cycle of doses'; Doses = (10, 20, 30, 40) * 10 }
        @{ Name = 'every dose three times'; Doses = 1..14 | ForEach-Object { $_, $_, $_ } }
    ) {
        $noise = New-SlmSeries $Doses.Count -D 0 -ErrorAR 0 -Correlation 0 -Sigma 1 -Seed 1
        $given = $noise.ForEach({ $Doses[$_.Time - 1] + 0.02 * $_.Shock })
        $measured = $noise.ForEach({ $given[$_.Time - 1] + 0.05 * [math]::Pow($given[$_.Time - 1], 2) + $_.Error })
        (Get-RegressionFit -X $given -Y $measured -Model Quadratic).ParameterNames | Should -Be b0, b1, b2
    }

    It 'belong to their own series in a monitor, from <Name>' -ForEach @(
        @{ Name = 'data'; Through = { $input } }
        @{ Name = 'fits'; Through = { $input | Get-RegressionFit } }
    ) {
        $all = $seasonal + (New-Monthly Short 30 0)
        $statuses = $all | & $Through | New-RelationMonitor "$TestDrive/own.json" -Horizon 4 -Draws 39 -Seed 1 -Force -ErrorAction Stop
        $statuses.Equation.ForEach({ $_ -like '*seasons*' }) | Should -Be $true, $false
        ($all | Update-RelationMonitor "$TestDrive/own.json").Equation | Should -Be $statuses.Equation
    }

    It 'are not sought in the later deliveries of a watch, which may lack the date of its break' {
        $rows = New-Monthly One 220 0
        $options = @{ Path = "$TestDrive/break.json"; BreakAt = '2005-01-01'; Horizon = 20; Draws = 39; Seed = 1 }
        $null = $rows[0..199] | Watch-Relation @options
        ($rows[200..210] | Watch-Relation @options).N | Should -Be 211
    }
}

Describe 'The answer that a result brings along' {
    BeforeAll { $close = New-SlmSeries 100 -D 0 -ErrorAR 0.9 -Sigma 1 -Seed 3 }

    It 'is not taken for one at another level' {
        $lenient = $close | Get-RegressionFit -Alpha 0.9
        $lenient.RelationShown, ($close | Get-RegressionFit).RelationShown | Should -Be $true, $false
        ($lenient | Get-RegressionFit).RelationShown | Should -BeFalse
    }

    It 'is not that of a test of an earlier release' {
        $saved = (Import-Clixml (Join-Path $root 'tests/data/saved-results-v3.xml')).Analysis
        $anew = $saved | Test-Cointegration -Seed $saved.Seed -Model $saved.SupportedModel
        ($saved | Test-Cointegration -Seed $saved.Seed).PValue | Should -Be $anew.PValue
    }

    It 'is the same in every forecast without a seed' {
        1..3 | ForEach-Object { ($close | Get-RelationForecast -Horizon 1 -Draws 39).Seed | Should -Be ($close | Get-RegressionFit | Get-ErrorCorrection).Seed }
    }
}

Describe 'A relation that is shown in the whole sample, but changed' {
    BeforeAll {
        $shifted = New-SlmSeries 400 -D 0 -Sigma 1 -Seed 1 | Select-Object X, @{ n = 'Y'; e = { $_.Y + 5 * ($_.Time -gt 300) } }
        $analysis = $shifted | Invoke-CointegrationAnalysis -Seed 1
    }

    It 'has no one slope, half-life or series that adjusts, and says when it changed' {
        $analysis.RelationShown, $analysis.Changed | Should -Be $true, $true
        $fit, $correction = ($shifted | Get-RegressionFit), ($shifted | Get-ErrorCorrection)
        $fit.IsDescription, $fit.SlopeLower, $correction.HalfLife, ($correction.Adjustments.Adjusts -contains $true) | Should -Be $true, $null, $null, $false
        $fit.Equation | Should -Be $analysis.Models[0].Equation
        $correction, $fit, $analysis | Export-CointegrationReport "$TestDrive/changed.md"
        ($correction | Out-String), (Get-Content "$TestDrive/changed.md" -Raw) | Should -Not -Match 'longer than|beyond the'
        "$($fit.Notes)", ($shifted | Test-RelationRestriction 'b1 = 1').Conclusion, "$(($shifted | Get-RelationForecast -Horizon 1 -Draws 39).Notes)" |
            Should -Match "changed about row $($analysis.Regimes[1].From)"
    }

    It 'has them again with its break, and in a regime' {
        ($shifted | Get-RegressionFit -BreakAt 301).IsDescription, ($analysis.Regimes[0] | Get-RegressionFit).IsDescription | Should -Be $false, $false
    }
}

Describe 'One wild value' {
    It 'does not decide the half-life' {
        $clean = New-SlmSeries 600 -D 0 -ErrorAR 0.9 -Sigma 1 -Seed 1
        $wild = $clean | Select-Object X, @{ n = 'Y'; e = { $_.Y - 45 * ($_.Time -eq 300) } }
        $truth = $clean | Get-ErrorCorrection
        $seen = $wild | Get-ErrorCorrection
        Assert-Close $truth.HalfLife $seen.HalfLife (0.1 * $truth.HalfLife)
        Assert-Close $truth.Adjustments[0].Speed $seen.Adjustments[0].Speed 0.02
    }
}
