BeforeAll {
    . $PSScriptRoot/Common.ps1

    # y = x + the effect of each time, with errors so small that a right model leaves almost nothing.
    function New-Dated([object[]] $Times, [scriptblock] $Effect) {
        $series = New-SlmSeries $Times.Count -D 0 -Sigma 0.01 -Seed 1
        0..($Times.Count - 1) | ForEach-Object { [pscustomobject]@{ Time = $Times[$_]; X = $series[$_].X; Y = $series[$_].Y + (& $Effect $Times[$_]) } }
    }
    function Assert-Explained([object] $Fit) { $Fit.ResidualSumOfSquares / $Fit.N | Should -BeLessThan 0.001 }
    $monday = [datetime] '2020-01-06'
    $hours = (0..239).ForEach({ $monday.AddDays(-5).AddHours($_) })
    $businessDays = (0..279).ForEach({ $monday.AddDays($_) }).Where({ $_.DayOfWeek -notin 'Saturday', 'Sunday' })
}

Describe 'Seasons follow the calendar' {
    It 'past a missing hour' {
        Assert-Explained (New-Dated ($hours -ne $hours[100]) { $args[0].Hour % 5 } | Get-RegressionFit -Period 24)
    }

    It 'past a missing hour in trading hours' {
        $open = $businessDays[0..29].ForEach({ $day = $_; (9..15).ForEach({ $day.AddHours($_) }) })
        Assert-Explained (New-Dated ($open -ne $open[100]) { $args[0].Hour % 3 } | Get-RegressionFit -Period 7)
    }

    It 'past a dropped value in arrays' {
        $rows = New-Dated (1..80) { $args[0] % 4 }
        $values = [object[]] $rows.Y
        $values[30] = $null
        Assert-Explained (Get-RegressionFit -X $rows.X -Y $values -Missing Drop -Period 4)
    }

    It 'past a Saturday among business days' {
        $days = @($businessDays) + $monday.AddDays(54) | Sort-Object
        Assert-Explained (New-Dated $days { [math]::Min(5, [int] $args[0].DayOfWeek) } | Get-RegressionFit -Period 5)
    }
}

Describe 'A trend' {
    It 'runs on through a missing year' {
        $months = (0..143).Where({ $_ -notin 60..71 }).ForEach({ ([datetime] '2000-01-01').AddMonths($_) })
        $rows = New-Dated $months { 12 * $args[0].Year + $args[0].Month - 24000 }
        Assert-Close 1 ($rows | Get-RegressionFit -Trend Linear).Terms[2].Estimate 0.001
        $analysis = $rows | Invoke-CointegrationAnalysis -Trend Linear -Draws 99 -Seed 1
        $analysis.Outcome, $analysis.NextSteps.Count | Should -Be 'Supported', 0
    }

    It 'skips weekends and holidays' {
        $days = $businessDays.Where({ $_ -notin $monday.AddDays(35), $monday.AddDays(81), $monday.AddDays(84) })
        Assert-Explained (New-Dated $days { $days.IndexOf($args[0]) } | Get-RegressionFit -Trend Linear)
    }

    It 'does not start again after a break' {
        $test = New-Dated (1..200) { 0.5 * $args[0] + ($args[0] -gt 120 ? 3 : 0) } | Test-RelationStability -Trend Linear -Draws 39 -Seed 1
        Assert-Close 3 ($test.After.Coefficients[0] - $test.Before.Coefficients[0]) 0.1
    }
}

Describe 'In hourly data' {
    BeforeAll { $rows = New-Dated $hours { 0 } }

    It 'a break is at its hour' {
        ($rows | Get-RegressionFit -BreakAt '2020-01-05 13:00').Terms[2].Name | Should -Be 'break 2020-01-05 13:00:00'
    }

    It 'an impulse at <At> has <Count> dummies' -ForEach @(
        @{ At = '2020-01-05 00:00'; Count = 1 }, @{ At = [datetime] '2020-01-05'; Count = 1 }
        @{ At = '2020-01-05 13:00'; Count = 1 }, @{ At = '2020-01-05'; Count = 24 }
    ) {
        ($rows | Get-RegressionFit -ImpulseAt $At).Terms.Count | Should -Be (2 + $Count)
    }

    It 'the advice on a wild point at midnight names that hour alone' {
        $analysis = New-Dated $hours { $args[0] -eq [datetime] '2020-01-05' ? 999 : 0 } | Invoke-CointegrationAnalysis -Draws 39 -Seed 1
        $analysis.NextSteps[0] | Should -BeLike "-ImpulseAt '2020-01-05 00:00:00'*"
    }
}

Describe 'A window of an import' {
    BeforeAll {
        $rows = New-Dated (1901..2000) { 0 }
        $rows[0].X = $rows[10].X = $rows[70].X = ''
        $rows | Export-Csv ($path = Join-Path $TestDrive 'holes.csv')
        $points = Import-CointegrationData $path -Missing Drop
    }

    It 'has its first and last time, and only the notes on its own rows' {
        $fit = $points | Where-Object Time -GE 1950 | Get-RegressionFit
        $fit.From, $fit.To | Should -Be 1950, 2000
        "$($fit.Notes)" | Should -Match 'Dropped 1 point with a missing value: 1971'
        "$($fit.Notes)" | Should -Not -Match '1911|trimmed'
    }

    It 'has all notes if it is the whole' {
        "$(($points | Get-RegressionFit).Notes)" | Should -Match 'trimmed.*1911, 1971'
    }
}

Describe 'Test-Cointegration' {
    # MacKinnon (2010), table 2: -3.89644 - 10.9519 / 20 - 22.527 / 400.
    It "has MacKinnon's own 1% value for two series" {
        Assert-Close -4.50035 (New-SlmSeries 21 -Seed 1 | Test-Cointegration -Test EngleGranger).TableCritical1Percent 1e-5
    }
}

Describe 'Given returns in place of prices' {
    It '<Name> says that x does not wander' -ForEach @(
        @{ Name = 'the Engle-Granger test'; Run = { Test-Cointegration @returns } }
        @{ Name = 'the Combined test'; Run = { Test-Cointegration @returns -Test Combined -Draws 19 } }
        @{ Name = 'a monitor'; Run = { New-RelationMonitor (Join-Path $TestDrive 'm.json') @returns -Draws 39 } }
    ) {
        $series = New-SlmSeries 200 -D 0 -Seed 1
        $returns = @{ X = $series.Shock; Y = $series.Error }
        "$((& $Run).Notes)" | Should -Match 'looks stationary'
    }
}

Describe 'The note that x looks stationary' {
    It "never contradicts the ADF test's p-value" {
        $series = New-SlmSeries 60 -Seed 1
        ($series | Test-UnitRoot -Test Adf).PValue | Should -BeGreaterThan 0.5
        "$(($series | Test-Cointegration).Notes)" | Should -Not -Match 'looks stationary'
    }
}

Describe 'Assert-Close' {
    It 'does not take $null for 0' {
        { Assert-Close 0 $null 1 } | Should -Throw
    }
}
