BeforeAll {
    . $PSScriptRoot/Common.ps1
    function New-Dated([object[]] $Times) {
        $series = New-SlmSeries $Times.Count -D 0 -Seed 1
        0..($Times.Count - 1) | ForEach-Object { [pscustomobject]@{ Date = $Times[$_]; X = $series[$_].X; Y = $series[$_].Y } }
    }
}

Describe 'A forecast goes on along the calendar of' {
    It '<Name>' -ForEach @(
        @{ Name = 'last-business-day'; Next = '2023-03-31', '2023-04-28', '2023-05-31' }
        @{ Name = 'first-business-day'; Next = '2023-05-01', '2023-06-01', '2023-07-03' }
        @{ Name = 'twice-monthly'; Next = '2024-01-01', '2024-01-15', '2024-02-01' }
        @{ Name = 'ten-day'; Next = '2024-01-01', '2024-01-11', '2024-01-21' }
        @{ Name = 'three-days-a-week'; Next = '2023-10-09', '2023-10-11', '2023-10-13', '2023-10-16' }
        @{ Name = 'round-the-clock'; Next = '2024-02-02 20:00', '2024-02-02 21:00', '2024-02-04 22:00', '2024-02-04 23:00', '2024-02-05' }
        @{ Name = 'exchange-hours'; Next = @(13..19).ForEach({ "2024-04-29 ${_}:30" }) + '2024-04-30 13:30' }
    ) {
        $rows = Import-FaultFile "forecasts/$Name.csv" | Get-RelationForecast -Horizon $Next.Count -Draws 39 -Seed 1
        $rows.Time | Should -Be ([datetime[]] $Next)
        "$($rows[0].Notes)" | Should -Not -Match 'gap|pattern'
    }

    It 'decimal years' {
        $years = 0..119 | ForEach-Object { [math]::Round(1990 + $_ / 12, 3) }
        (New-Dated $years | Get-RelationForecast -TimeColumn Date -Horizon 3 -Draws 39).Time | Should -Be 2000, 2000.083, 2000.167
    }

    It 'every fourth month' {
        $rows = New-Dated (0..59).ForEach({ ([datetime] '2000-02-01').AddMonths(4 * $_) }) | Get-RelationForecast -Horizon 3 -Draws 39
        $rows.Time | Should -Be ([datetime[]] ('2020-02-01', '2020-06-01', '2020-10-01'))
        "$($rows[0].Notes)" | Should -Not -Match 'gap'
    }

    It 'dates without a pattern, and says so' {
        $dates = 1..60 | ForEach-Object { ([datetime] '2000-01-01').AddDays(17 * $_ + ($_ * $_) % 13) }
        "$((New-Dated $dates | Get-RelationForecast -Draws 39)[0].Notes)" | Should -Match 'no pattern'
    }
}

Describe 'Weekly series' {
    It 'are paired by the calendar week, whatever else comes along' {
        $files = 'monday', 'thursday', 'friday' | ForEach-Object { Get-FaultFile "many/$_.csv" }
        $pair = Find-RelatedPair $files -Draws 19 | Where-Object { 'monday' -notin $_.XName, $_.YName }
        Assert-Close -4.09 $pair.Statistic 0.005
        $pair.N | Should -Be 200
    }

    It 'are joined by it too, with a note' {
        $joined = Import-CointegrationData -XPath (Get-FaultFile 'many/thursday.csv') -YPath (Get-FaultFile 'many/friday.csv') -WarningVariable warnings
        $joined.Count, $joined[0].X, $joined[0].Y | Should -Be 200, 2.338167, 2.238694
        "$warnings" | Should -Match '2018-01-04.*2018-01-05'
    }
}

Describe 'Half months' {
    It 'are one frequency in a screen' {
        $best = Find-RelatedPair (Get-FaultFile 'many/twice-monthly.csv') -Seed 1 | Where-Object Reject
        $best.XName, $best.YName | Sort-Object | Should -Be A, B
    }
}

Describe 'Daily bars with an odd stamp at a change of clocks' {
    It 'are joined on their dates' {
        $joined = Import-CointegrationData -XPath (Get-FaultFile 'files/bars-all-days.csv') -YPath (Get-FaultFile 'files/bars-weekdays.csv')
        $joined.Count | Should -Be 45
        $joined.Y | Should -Be $joined.X
    }
}

Describe 'A trend across missing years' {
    It 'is no relation' {
        (Import-FaultFile 'tests/trends-with-a-gap.csv' | Invoke-CointegrationAnalysis -Draws 99 -Seed 1).Outcome | Should -Not -Contain Supported
    }

    It 'is taken out by <_>' -ForEach 'Adf', 'Kpss' {
        $rows = New-Dated ((1900..1938) + (1946..2000))
        $tilted = $rows | Select-Object Date, @{ Name = 'X'; Expression = { $_.X + 3 * $_.Date } }
        $expected = ($rows | Test-UnitRoot -TimeColumn Date -Test $_ -Trend Linear).Statistic
        Assert-Close $expected ($tilted | Test-UnitRoot -TimeColumn Date -Test $_ -Trend Linear).Statistic 1e-8
    }
}
