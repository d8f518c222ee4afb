BeforeAll {
    . $PSScriptRoot/Common.ps1
    $start = [datetime] '1959-01-01'
    $dayDate = '\d{4}-\d\d-\d\d'

    # As FRED writes them. The relation shifts after the 120th point, and y has one wild point.
    function Get-Row([int] $Months = 1, [datetime] $From = $start, [double] $Shift = 0, [double] $Wild = 0) {
        (New-SlmSeries 200 -D 0 -ErrorAR 0.3 -Sigma 1 -Seed 1).ForEach({
                $y = $_.Y + $Shift * ($_.Time -gt 120) + $Wild * ($_.Time -eq 50)
                [pscustomobject]@{ Date = $From.AddMonths($Months * ($_.Time - 1)).ToString('yyyy-MM-dd'); X = $_.X; Y = $y }
            })
    }

    function Import-Row([object[]] $Rows) {
        $Rows | Export-Csv "$TestDrive/rows.csv"
        Import-CointegrationData "$TestDrive/rows.csv" -XColumn X -YColumn Y
    }

    function Get-Text([object] $Result) { ($Result | Out-String -Width 200) -replace '\s+', ' ' }

    function Copy-ByClixml([object] $Result) {
        $Result | Export-Clixml "$TestDrive/copy.xml"
        Import-Clixml "$TestDrive/copy.xml"
    }

    $monthly = Import-Row (Get-Row)
    $shifted = Import-Row (Get-Row -Shift 15)
}

Describe 'Dates that are all first days' {
    It 'print as <Second> if they are <Months> months apart from <From>' -ForEach @(
        @{ Months = 1; From = '1959-01-01'; Second = '1959-02' }
        @{ Months = 3; From = '1959-01-01'; Second = '1959Q2' }
        @{ Months = 12; From = '1759-01-01'; Second = '1760' }
        @{ Months = 3; From = '1959-03-01'; Second = '1959-06' }
        @{ Months = 1; From = '1959-01-02'; Second = '1959-02-02' }
    ) {
        $point = (Import-Row (Get-Row $Months $From))[1]
        Get-Text $point | Should -Match " $Second "
        $point.Time | Should -Be ([datetime] $From).AddMonths($Months)
    }

    It 'print as dates in an observation from Clixml, also in strict mode' {
        $monthly[0] | Export-Clixml ($old = "$TestDrive/old.xml")
        "$(Invoke-NewProcess "Import-Module '$manifest'; Set-StrictMode -Version Latest; Import-Clixml '$old' | Out-String")" | Should -Match '1959-01-01'
    }

    It 'do not include the first of a month among days' {
        $days = Import-Row (0..39).ForEach({ [pscustomobject]@{ Date = $start.AddDays($_).ToString('yyyy-MM-dd'); X = $_ * $_ % 7; Y = $_ % 5 } })
        Get-Text $days[31] | Should -Match '1959-02-01'
        Get-Text ($days[0..31] | Get-RegressionFit) | Should -Match '1959-01-01 to 1959-02-01'
    }

    It 'print as months in <Name>, also after Clixml and in a report' -ForEach @(
        @{ Name = 'an analysis'; Month = '1969-01'; Run = { $shifted | Invoke-CointegrationAnalysis -Model Linear -Draws 99 -Seed 1 } }
        @{ Name = 'regimes'; Month = '1969-01'; Run = { $shifted | Get-RelationRegime -Draws 99 -Seed 1 } }
        @{ Name = 'a test of stability'; Month = '1969-01'; Run = { $shifted | Test-RelationStability -Draws 99 -Seed 1 } }
        @{ Name = 'an error correction'; Month = '1959-01'; Run = { $shifted | Get-ErrorCorrection -Seed 1 } }
        @{ Name = 'a forecast'; Month = '1975-09'; Run = { $monthly | Get-RelationForecast -Horizon 2 -Draws 39 -Seed 1 } }
        @{ Name = 'a known break'; Month = 'break 1969-01'; Run = { $shifted | Get-RegressionFit -BreakAt 1969-01 -BreakIn Slope -ImpulseAt 1960-03 } }
    ) {
        $result = & $Run
        ($text = Get-Text $result) | Should -Match $Month
        $text | Should -Not -Match $dayDate
        Get-Text ($copy = Copy-ByClixml $result) | Should -Be $text
        $copy | Export-CointegrationReport "$TestDrive/report.html" -Force
        [regex]::Matches((Get-Content "$TestDrive/report.html" -Raw), "19\d\d-\d\d-\d\d").Value | Should -BeNullOrEmpty
    }

    It 'print as months in the table of regimes' {
        $shifted | Get-RelationRegime -Draws 99 -Seed 1 | Format-Table -View Regimes | Out-String | Should -Match '1959-01 +1968-12 '
    }

    It 'print as months in the notes and errors of the import' {
        ($rows = Get-Row)[2].Y = ''
        Assert-Refused MissingValue { Import-Row $rows } 'is missing at 1959-03 ('
        "$((Import-CointegrationData "$TestDrive/rows.csv" -XColumn X -YColumn Y -Missing Drop | Get-RegressionFit).Notes)" | Should -Match 'missing value: 1959-03\.'
    }

    It 'print as quarters in notes and errors' {
        $quarterly = Import-Row (Get-Row 3)
        "$(($quarterly[0..9 + 12..199] | Get-RegressionFit).Notes)" | Should -Match 'between 1961Q2 and 1962Q1'
        Assert-Refused InvalidTime { $quarterly | Get-RegressionFit -BreakAt 2020 } '(1959Q1 to 2008Q4)'
    }

    It 'print as months in a table for a paper, and stay dates in a table of data' {
        $fit = $shifted | Get-RegressionFit -BreakAt 1969-01
        $fit | Export-CointegrationReport "$TestDrive/table.md"
        Get-Content "$TestDrive/table.md" -Raw | Should -Match '(?s)\| break 1969-01 \|.*\| From \| 1959-01 \|'
        ($fit | ConvertTo-CointegrationTable).From | Should -Be '1959-01-01'
        ($fit | ConvertTo-CointegrationTable -Table Coefficients)[-1].Name | Should -Be 'break 1969-01-01'
    }

    It 'name a break in a restriction by its month or by its date' {
        $fit = $shifted | Get-RegressionFit -BreakAt 1969-01
        foreach ($name in 'break 1969-01', 'break 1969-01-01') {
            Assert-Close ($fit.Terms[-1].Estimate - 15) ($fit | Test-RelationRestriction "$name = 15").Difference 1e-9
        }
    }

    It 'print as months in a reloaded monitor, whose state and log keep the dates' {
        $state, $log = "$TestDrive/state.json", "$TestDrive/log.csv"
        $null = $shifted[0..119] | New-RelationMonitor $state -Draws 99 -Seed 1
        $null = $shifted | Watch-Relation $state -LogPath $log
        $status = Update-RelationMonitor $state
        $alarm = $status.AlarmTime.ToString('yyyy-MM')
        foreach ($shown in $status, (Copy-ByClixml $status)) {
            Get-Text $shown | Should -Match "Alarm $alarm 1975-08 "
            $shown | Export-CointegrationReport "$TestDrive/status.html" -Force
            Get-Content "$TestDrive/status.html" -Raw | Should -Not -Match "19\d\d-\d\d-\d\d"
        }
        Import-Csv $log | ForEach-Object { $_.Time, $_.AlarmTime } | Should -Be '1975-08-01', "$alarm-01"
        Get-Content $state -Raw | Should -Match """AlarmTime"": ""$alarm-01"""
        Get-Content $state -Raw | Should -Not -Match '"\d{4}-\d\d"'

        # One row cannot show its own calendar.
        $revised = [pscustomobject]@{ Date = '1975-08-01'; X = $shifted[-1].X; Y = $shifted[-1].Y + 1 } | Update-RelationMonitor $state
        "$($revised.Notes)" | Should -Match '1975-08(?!-)'
        $corrected = $monthly | Update-RelationMonitor $state
        "$($corrected.Notes)" | Should -Match "alarm (at|of) $alarm(?!-)"
    }
}
