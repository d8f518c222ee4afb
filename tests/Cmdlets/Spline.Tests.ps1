# The truth is planted: in logarithms, y is a hump in x whose peak is at x = exp(8 + 8 / 6), or about 11,300.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    function New-Curve([scriptblock] $Curve, [int] $Seed = 3) {
        New-SlmSeries 300 -Seed $Seed | ForEach-Object {
            [pscustomobject] @{ Time = $_.Time; X = [math]::Exp(8 + $_.X / 6); Y = [math]::Exp((& $Curve $_.X) + ($_.Y - $_.X) / 2) }
        }
    }

    $peak = [math]::Exp(8 + 8 / 6)
    $hump = New-Curve { param($x) 2 * [math]::Exp( - [math]::Pow($x - 8, 2) / 60) } | Import-CointegrationData -LogX -LogY
    $fit = $hump | Get-RegressionFit -Model Spline
}

Describe 'The fit of a spline' {
    It 'finds the peak, and tells it in the original units' {
        $fit.TurningPointLower | Should -BeLessThan ([math]::Log($peak))
        $fit.TurningPointUpper | Should -BeGreaterThan ([math]::Log($peak))
        $fit.Shape | Should -Match '^Y rises (on the whole )?as X grows, until about 1\d,\d00 \(\d+,\d+ to \d+,\d+\), then falls'
        $fit | Out-String -Width 100 | Should -Match 'until about[\s\S]*Elasticity'
    }

    It 'takes and gives levels with -OriginalUnits' {
        $inLogs = ($hump | Get-RegressionFit -Model Spline -At ([math]::Log(5000))).Curve[0]
        $inLevels = ($hump | Get-RegressionFit -Model Spline -At 5000 -OriginalUnits).Curve[0]
        $inLevels.X, $inLevels.Fit, $inLevels.ShapeUpper, $inLevels.Slope | Should -Be 5000, ([math]::Exp($inLogs.Fit)), ([math]::Exp($inLogs.ShapeUpper)), $inLogs.Slope
        Assert-Refused ValueOutOfRange { $hump | Get-RegressionFit -Model Spline -At 1e300 -OriginalUnits } 'too large'
        Assert-Refused NonPositiveLog { $hump | Get-RegressionFit -At 0 -OriginalUnits } '-At'
        Assert-Refused InvalidArgument { New-SlmSeries 50 | Get-RegressionFit -At 5000 -OriginalUnits } 'logarithm'
    }

    It 'is a description without a relation, and says so' {
        $unrelated = Get-RegressionFit -X (New-SlmSeries 200 -Seed 1).X -Y (New-SlmSeries 200 -Seed 2).X -Model Spline
        $unrelated.Shape | Should -Match '^As a description only'
        $unrelated.Curve.Lower + $unrelated.Bends | Where-Object { $null -ne $_ } | Should -BeNullOrEmpty
    }

    It 'is drawn with its bands and peak, on axes of levels' {
        $fit | Export-CointegrationPlot "$TestDrive/shape.svg"
        '>95% band<', 'apart from the overall level', 'Peak at', '>10000<' | ForEach-Object { "$TestDrive/shape.svg" | Should -FileContentMatch $_ }
    }
}

Describe 'A spline in the verdict' {
    It 'is the approximation when every form is rejected, also after saving' {
        $analysis = $hump | Invoke-CointegrationAnalysis -Seed 1
        $analysis.Outcome, $analysis.Approximation.Model | Should -Be 'Rejected', 'Spline'
        $gaps = (0..299).ForEach({ $analysis.Approximation.Fitted[$_] - $analysis.Models[0].Fit.Fitted[$_] }) | Measure-Object -StandardDeviation
        Assert-Close ($gaps.StandardDeviation * [math]::Sqrt(299 / 300)) $analysis.Misfit 1e-9
        $analysis | Export-Clixml "$TestDrive/saved.xml"
        (Import-Clixml "$TestDrive/saved.xml").Approximation.Shape | Should -Be $fit.Shape
        $analysis | Export-CointegrationPlot "$TestDrive/verdict.svg"
        '>95% band<', '>Linear<' | ForEach-Object { "$TestDrive/verdict.svg" | Should -FileContentMatch $_ }
        ($analysis | Test-AdaptiveSpecification -Seed 1).Model | Should -Be Linear
    }

    It 'comes last, has no test of form, and goes into reports' {
        $analysis = $hump | Invoke-CointegrationAnalysis -Model Spline, Linear -Seed 1
        "$($analysis.Models.Model) $($analysis.SupportedModel) $($analysis.Models[1].Form)" | Should -Be 'Linear Spline Spline '
        'html', 'md' | ForEach-Object { $analysis | Export-CointegrationReport "$TestDrive/shape.$_" }
        "$TestDrive/shape.html" | Should -FileContentMatch 'until about'
        "$TestDrive/shape.md" | Should -FileContentMatch 'slope at its 90th percentile \| -'
    }

    It 'has one test of a relation in every cmdlet' {
        $series = New-SlmSeries 150 -Seed 22 -ErrorAR 0.85
        $test = $series | Test-Cointegration -Model Spline -Seed 1
        ($series | Invoke-CointegrationAnalysis -Model Spline -Seed 1).RelationPValue | Should -Be $test.PValue
        ($series | Get-RegressionFit -Model Spline -Seed 1 | Test-Cointegration -Seed 1).Statistic | Should -Be $test.Statistic
    }

    It 'says that its shape is an average over a break in slope, and prints the break' {
        $rows = New-SlmSeries 200 -Seed 3 | Select-Object X, @{ n = 'Y'; e = { $_.Y + ($_.Time -le 100 ? 1 : -1.5) * $_.X } }
        $rows | Invoke-CointegrationAnalysis -Model Spline -BreakAt 101 -BreakIn Slope -Seed 1 | Out-String -Width 100 |
            Should -Match 'On average over the breaks in\s+slope[\s\S]*break 101.* -2\.[45]'
    }

    It 'yields to a line that stands' {
        (New-SlmSeries 300 -Seed 1 | Invoke-CointegrationAnalysis -Model Spline, Linear -Seed 1).SupportedModel | Should -Be Linear
    }
}

Describe 'A spline in other cmdlets' {
    It 'gives error correction and forecasts from the same curve' {
        ($fit | Get-ErrorCorrection).Fit.Coefficients | Should -Be $fit.Coefficients
        $forecast = $fit | Get-RelationForecast -FutureX (@($fit.Curve[2].X) * 8) -Draws 99
        Assert-Close $fit.Curve[2].Fit $forecast[-1].LongRun 1e-9
        $forecast | Export-Clixml "$TestDrive/forecast.xml"
        Import-Clixml "$TestDrive/forecast.xml" | Export-CointegrationReport "$TestDrive/forecast.html"
        "$TestDrive/forecast.html" | Should -FileContentMatch 'spline\('
    }

    It 'forecasts beyond the data about as uncertainly as it knows the curve there' {
        $point = ($fit | Get-RegressionFit -At 13).Curve[0]
        $step = ($fit | Get-RelationForecast -FutureX (@(13) * 8))[-1]
        ($step.Upper - $step.Lower) / ($point.Upper - $point.Lower) | Should -BeGreaterThan 0.8
    }

    It 'is watched' {
        $state = "$TestDrive/watch.json"
        ($hump[0..249] | Watch-Relation $state -Model Spline -Seed 1).Status | Should -Be Stable
        $shifted = $hump | Select-Object Time, X, @{ n = 'Y'; e = { $_.Y + 3 * ($_.Time -gt 270) } }, XName, YName, ControlNames
        ($shifted | Watch-Relation $state -Model Spline -Seed 1).Status | Should -BeIn Alarm, Outside
    }

    It 'gives each member of a panel its own shape' {
        $rows = 1..3 | ForEach-Object { New-Curve { param($x) $x * $x / 10 } $_ | Add-Member Group "G$_" -PassThru }
        $panel = $rows | Invoke-PanelAnalysis -Model Linear, Spline -LogX -LogY -Draws 99 -Seed 1
        $panel.SupportedModel | Should -Be Spline
        $panel.Members.Shape -match 'Y .* X' | Should -HaveCount 3
        $panel.Members.FormPValue -ne $null | Should -BeNullOrEmpty
    }

    It 'says in <_> that it has no form' -ForEach 'Test-SnuSpecification', 'Test-MhmSpecification', 'Test-PortmanteauSpecification', 'Test-AdaptiveSpecification' {
        $command = $_
        Assert-Refused InvalidArgument { $fit | & $command } 'no form to test'
    }

    It 'cannot be simulated' {
        Assert-Refused InvalidArgument { New-SlmSeries 50 -Model Spline } 'no form to simulate'
    }
}
