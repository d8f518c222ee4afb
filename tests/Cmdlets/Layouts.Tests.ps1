BeforeDiscovery { $cases = Get-Content $PSScriptRoot/../data/layouts/cases.json -Raw | ConvertFrom-Json -AsHashtable -DateKind String }

BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Assert-Series([object[]] $Points, [Collections.IDictionary] $Expected) {
        $text = { $args[0] -is [datetime] ? $args[0].ToString('yyyy-MM-dd') : "$($args[0])" }
        $found = @{
            count = $Points.Count; firstTime = & $text $Points[0].Time; lastTime = & $text $Points[-1].Time
            firstX = $Points[0].X; lastX = $Points[-1].X; firstY = $Points[0].Y; lastY = $Points[-1].Y
        }
        foreach ($key in $Expected.Keys) {
            if ($key -like '*Time') { $found[$key] | Should -BeLike "$($Expected[$key])*" }
            else { Assert-Close $Expected[$key] $found[$key] 1e-9 }
        }
        @($Points.Group | Select-Object -Unique).Count | Should -BeLessOrEqual 1
    }
    Push-Location (Join-Path $root 'tests/data/layouts')
}

AfterAll { Pop-Location }

Describe "Publishers' layouts, with the values that each file was made from" {
    It '<command>' -ForEach $cases {
        $run = [scriptblock]::Create("$command -ErrorAction Stop")
        if ($expected.error) { Assert-Refused $expected.error $run $expected.says } else { Assert-Series (& $run) $expected }
    }
}

Describe "Publishers' own files, with the values that pandas reads" {
    It '<File>' -ForEach @(
        @{ File = 'noaa-mauna-loa-2018.txt'; With = @{ XColumn = 4; Missing = 'Drop' }; Values = 712, '1958-03', 315.71, '2018-01', 407.98 }
        @{ File = 'noaa-mauna-loa-2021.txt'; With = @{ XColumn = 4 }; Values = 763, '1958-03', 315.70, '2021-09', 413.30 }
        @{ File = 'noaa-short-header.csv'; With = @{ XColumn = 'Average'; HeaderRow = 1 }; Values = 820, '1958-03', 315.71, '2026-06', 431.44 }
        @{ File = 'giss-temperature.csv'; With = @{}; Values = 1705, '1880-01', -0.17, '2022-01', 0.93 }
        @{ File = 'bls-cpi.xlsx'; With = @{}; Values = 297, '2000-01', 168.8, '2024-09', 315.301 }
        @{ File = 'fred-md.csv'; With = @{ XColumn = 'RPI' }; Values = 729, '1959-01', 2437.296, '2019-09', 17131.657 }
        @{ File = 'ons-unemployment.csv'; With = @{}; Values = 654, '1971-02', 3.8, '2025-07', 4.8 }
        @{ File = 'abs-cpi.xlsx'; With = @{ XColumn = 'A2325806K' }; Values = 299, '1948-09', 3.7, '2023-03', 132.7 }
        @{ File = 'rba-rates.xls'; With = @{ XColumn = 'Cash Rate Target'; From = '2023-04' }; Values = 2, '2023-04', 3.6, '2023-05', 3.83 }
        @{ File = 'rba-rates.xls'; With = @{ XColumn = 'FIRMMCRT'; From = '2023-04' }; Values = 2, '2023-04', 3.6, '2023-05', 3.83 }
        @{ File = 'imf-weo.xls'; With = @{ Group = 'Spain' }; Values = 44, '1980', 230.759, '2023' }
        @{ File = 'french-factors.csv'; With = @{ XColumn = 'SMB' }; Values = 1147, '1926-07', -2.38, '2022-01', -5.88 }
        @{ File = 'shiller.xls'; With = @{ XColumn = 'P'; From = 1950; To = 2000 }; Values = 612, '1950-01', 16.88, '2000-12', 1330.93 }
        @{ File = 'ecb-rates.zip'; With = @{ XColumn = 'USD' }; Values = 5514, '1999-01-04', 1.1789, '2020-07-17', 1.1428 }
    ) {
        $expected = @{}
        (0..($Values.Count - 1)).ForEach({ $expected[('count', 'firstTime', 'firstX', 'lastTime', 'lastX')[$_]] = $Values[$_] })
        Assert-Series (Import-CointegrationData (Get-SharedFile "official/$File") @With -ErrorAction Stop) $expected
    }
}

Describe 'Saying where the data are' {
    It 'reads a second table by its header, or by its rows' {
        (Import-CointegrationData second-table.csv -XColumn SMB -HeaderRow 30).X | Should -Be -1.28, -2.22
        (Import-CointegrationData second-table.csv -XColumn SMB -FirstRow 32).X | Should -Be -2.22
        (Import-CointegrationData second-table.csv -XColumn SMB -FirstRow 5 -LastRow 6).X | Should -Be 3.37, 1.08
        (Import-CointegrationData second-table.csv -XColumn Column3 -HeaderRow 0 -FirstRow 5 -LastRow 6).X | Should -Be 3.37, 1.08
    }

    It 'takes marks for missing values, and can keep a value that looks like one' {
        $path = Write-File 'Year,Level', '2000,1.5', '2001,-1.0', '2002,withheld', '2003,4.5'
        (Import-CointegrationData $path -MissingValue -1, withheld -Missing Interpolate).X | Should -Be 1.5, 2.5, 3.5, 4.5
        Assert-Refused MissingValue { Import-CointegrationData sentinel.txt -XColumn 4 } 'is -99.99 at 7 points'
        (Import-CointegrationData sentinel.txt -XColumn 4 -MissingValue NA -WarningVariable warnings).Count | Should -Be 40
        "$warnings" | Should -Match '-MissingValue -99.99'
    }

    It 'picks among stacked frequencies' {
        (Import-CointegrationData stacked-frequencies.csv -Frequency Year).X | Should -Be 60.84, 63.04
    }

    It 'joins months to quarters only when told how' {
        $months = Write-File (@('Date,Price') + (1..7).ForEach({ "2020-0$_-01,$_" }))
        $quarters = Write-File 'Date,Output', '2020Q1,10', '2020Q2,20', '2020Q3,30'
        Assert-Refused CannotJoin { Import-CointegrationData $months $quarters } '-Frequency'
        Assert-Refused InvalidArgument { Import-CointegrationData $months $quarters -Frequency Quarter } '-Aggregate'
        $points = Import-CointegrationData $months $quarters -Frequency Quarter -Aggregate Mean -WarningVariable warnings
        $points.ForEach({ "$($_.Time) $($_.X) $($_.Y)" }) | Should -Be '2020Q1 2 10', '2020Q2 5 20'
        "$warnings" | Should -Match 'incomplete quarter.*2020Q3'
    }

    It 'joins on a code when -Group has the name of <_> file only' -ForEach 'South Borduria', 'Borduria, Rep.' {
        (Import-CointegrationData codes-wide.csv codes-long.csv -Group $_).Count | Should -Be 20
    }

    It "takes PowerShell's wildcards in -Group" {
        (Import-CointegrationData wide-trailing-column.csv -Group '[a-c]*').Group | Select-Object -Unique | Should -Be 'Aland', 'Borduria', 'Carpania'
    }

    It 'finds a group called <_>, which looks like a wildcard' -ForEach 'Korea [South]', 'Korea [', 'Korea [z-a]' {
        Set-Content ($path = Join-Path $TestDrive 'brackets.csv') 'Country,Year,x', 'Chad,2000,1', 'Chad,2001,2', "$_,2000,3", "$_,2001,4"
        (Import-CointegrationData $path -Group $_).X | Should -Be 3, 4
    }

    It 'takes ansi for the code page of the culture' {
        [IO.File]::WriteAllBytes(($path = Join-Path $TestDrive 'czech.csv'), [Text.Encoding]::GetEncoding(1250).GetBytes("Year;Country;Level`n2000;Česko;1`n2001;Česko;2"))
        (Invoke-InCulture cs-CZ { Import-CointegrationData $path -Encoding ansi })[0].Group | Should -BeExactly 'Česko'
    }

    It 'reads the same instants from JSON in any time zone' -Skip:$IsWindows {
        $script = "Import-Module '$manifest'; `$rows = (0..19).ForEach({ @{ Time = ([datetimeoffset] '2023-10-28T20:00Z').AddHours(`$_).ToString('o'); X = [math]::Sin(`$_); Y = `$_ * `$_ } }) | ConvertTo-Json | ConvertFrom-Json; (`$rows | Get-RegressionFit).N"
        try { $env:TZ = 'Europe/Berlin'; Invoke-NewProcess $script | Should -Be 20 } finally { $env:TZ = $null }
    }
}

Describe 'Get-CointegrationDataLayout' {
    It 'gives each column, and how the file was read' {
        $columns = Get-CointegrationDataLayout metadata-block.xlsx -XColumn 2
        $columns.ForEach({ "$($_.Role) $($_.Kind) $($_.Count) $($_.First)" }) | Should -Be 'Time Time 20 2001-03-01', 'Value Number 20 70.6', 'Value Number 20 72.1'
        $columns[0].Worksheet, $columns[0].FirstRow, $columns[0].LastRow, $columns[0].Problem | Should -Be 'Data1', 11, 30, $null
    }

    It 'describes a file that cannot be imported, to which the error points' {
        Assert-Refused UnreadableFile { Import-CointegrationData short-header.csv } 'Get-CointegrationDataLayout'
        Get-CointegrationDataLayout short-header.csv | Out-String | Should -Match '(?s)header in line 1.*7 fields.*Average'
        (Get-CointegrationDataLayout (Write-File 'a,b', 'c,d'))[0].Problem | Should -Match 'No rows of numbers'
    }
}
