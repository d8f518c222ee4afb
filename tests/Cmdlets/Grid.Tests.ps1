BeforeAll {
    . $PSScriptRoot/Common.ps1
    function New-Dated([object[]] $Times) {
        $series = New-SlmSeries $Times.Count -D 0 -Seed 1
        0..($Times.Count - 1) | ForEach-Object { [pscustomobject]@{ Date = $Times[$_]; X = $series[$_].X; Y = $series[$_].Y } }
    }

    # A file whose values count its rows, so that a join shows which rows it paired.
    function Write-Counted([string] $Name, [object[]] $Times) {
        $stamps = $Times.ForEach({ $_ -is [datetime] ? $_.ToString('yyyy-MM-dd') : $_ })
        @("Date,$Name") + (0..($Times.Count - 1)).ForEach({ "$($stamps[$_]),$_" }) | Set-Content "$TestDrive/$Name.csv"
        "$TestDrive/$Name.csv"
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

Describe 'Equal stamps are one date' {
    It 'in weeks that a time zone moves from Monday to Sunday, if the shorter series has rows <First> to <Last>' -ForEach @(
        @{ First = 0; Last = 135 }, @{ First = 14; Last = 40 }
    ) {
        $times = (0..160).ForEach({ ([datetime] '2019-01-07').AddDays(7 * $_) }).ForEach({ $_.Month -in 4..10 ? $_.AddDays(-1) : $_ })
        $joined = Import-CointegrationData (Write-Counted A $times) (Write-Counted B $times[$First..$Last])
        $joined.X | Should -Be ($First..$Last)
    }

    It 'in fortnights that move by a week' {
        $rows = New-Dated (0..99).ForEach({ ([datetime] '2019-01-04').AddDays(14 * $_ + ($_ -ge 70 ? 7 : 0)) })
        $rows[66..99].ForEach({ $_.Y = $null })
        ($rows | Find-RelatedPair -Draws 19).N | Should -Be 66
    }
}

Describe 'Years whose end moves from June to December' {
    It 'are still years' {
        $fiscal = (1980..2019).ForEach({ "$_-$($_ -lt 2000 ? '06-30' : '12-31')" })
        (Import-CointegrationData (Write-Counted A $fiscal) (Write-Counted B (1980..2019))).Y | Should -Be (0..39)
    }
}

Describe 'A monitor' {
    It 'of weeks in decimal years does not take them for 52 equal parts' {
        $rows = New-Dated (0..299).ForEach({ [math]::Round(2015 + $_ * 7 / 365.25, 4) })
        $null = $rows[0..59] | New-RelationMonitor "$TestDrive/weeks.json" -TimeColumn Date -Draws 19
        ($rows | Update-RelationMonitor "$TestDrive/weeks.json" -TimeColumn Date).N | Should -Be 300
    }

    It 'of every fifth day refuses daily rows' {
        $rows = New-Dated (0..89).ForEach({ ([datetime] '2019-01-04').AddDays($_ -lt 60 ? 5 * $_ : 240 + $_) })
        $null = $rows[0..59] | New-RelationMonitor "$TestDrive/days.json" -Draws 19
        Assert-Refused StateMismatch { $rows | Update-RelationMonitor "$TestDrive/days.json" -ErrorAction Stop } 'finer'
    }

    It 'of every fourth month knows the rows that version 1.1.0 moved to the start of their quarter' {
        $rows = New-Dated (0..79).ForEach({ ([datetime] '1990-01-01').AddMonths(4 * $_) })
        Copy-Item (Join-Path $root 'tests/data/monitor-v2-fourth-month.json') "$TestDrive/months.json"
        $status = $rows | Update-RelationMonitor "$TestDrive/months.json"
        $status.N, $status.NewRows, $status.RevisedRows | Should -Be 80, 10, 0
    }
}

Describe 'The seasons of a panel are alike for members that start later' {
    It 'and <Name>' -ForEach @(
        @{ Name = 'stamp their weeks on another day'; Day = { param($Row, $Member) 7 * $Row + ($Member -gt 1 ? 4 : 0) } }
        @{ Name = 'missed a holiday'; Day = { param($Row) $open = $Row + ($Row -ge 2); $open + 2 * [math]::Floor($open / 5) } }
    ) {
        $rows = foreach ($member in 1..3) {
            $series = New-SlmSeries 100 -D 0 -Seed $member
            ($member -eq 1 ? 0 : 9 + $member)..99 | ForEach-Object {
                $time = ([datetime] '2019-01-07').AddDays((& $Day $_ $member))
                [pscustomobject]@{ Group = $member; Time = $time; X = $series[$_].X; Y = $series[$_].Y + 8 * ($_ % 4 -eq 1) }
            }
        }
        $seasons = ($rows | Invoke-PanelAnalysis -Model Linear -Seasonal -Period 4 -Draws 19).MeanGroup[2..4].Estimate
        0..2 | ForEach-Object { Assert-Close (8, 0, 0)[$_] $seasons[$_] 0.3 }
    }
}
