# Each file is a clean table with one trouble, and the clean table's values are what is expected.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    $clean = New-SlmSeries -Length 120 -Seed 1 | ForEach-Object {
        [pscustomobject] @{ Date = ([datetime] '1999-12-01').AddMonths($_.Time); X = [math]::Round(50 + $_.X / 2, 2); Y = [math]::Round(50 + $_.Y / 2, 2) }
    }

    # The script gets a row and its number, and gives its line.
    function Write-Rows([string] $Header, [scriptblock] $Line) {
        Write-File (@($Header) + (Invoke-InCulture '' { (0..119).ForEach({ & $Line $clean[$_] $_ }) }))
    }

    function Write-Y([scriptblock] $Y) { Write-Rows 'Date,X,Y' { param($row, $i) '{0:yyyy-MM},{1:F2},{2:F2}' -f $row.Date, $row.X, (& $Y $row.Y $i) } }

    # Follows the advice of the error, and gives the points that result.
    function Import-AsAdvised([string] $Id, [string] $File, [string] $Advice, [hashtable] $How = @{}) {
        Assert-Refused $Id { Import-CointegrationData $File @How -ErrorAction Stop } $Advice
        Assert-Refused $Id { Import-CointegrationData $File @How -ErrorAction Stop } '-AsWritten'
        "$((Import-CointegrationData $File @How -AsWritten -WarningVariable said).Count) $said" | Should -Match '^\d+ .*read as written'
        & ([scriptblock]::Create("Import-CointegrationData `$File @How $Advice -Missing Drop"))
    }
}

Describe 'A value that may be no value' {
    It 'stops at <Mark> in rows <Rows>' -ForEach @(
        @{ Mark = -999; Rows = 119 }, @{ Mark = -8888; Rows = 30, 60 }, @{ Mark = 9999.9; Rows = 0 }, @{ Mark = -9.9; Rows = 118, 119 }, @{ Mark = 0; Rows = 20, 50, 51 }
    ) {
        $file = Write-Y { param($y, $i) $i -in $Rows ? $Mark : $y }
        (Import-AsAdvised AmbiguousNumber $file "-MissingValue $Mark").Y | Should -Be $clean[(0..119).Where({ $_ -notin $Rows })].Y
        (Import-CointegrationData $file -AsWritten).Y[@($Rows)[0]] | Should -Be $Mark
        Assert-Refused AmbiguousNumber { Import-Csv $file | Get-RegressionFit } "-MissingValue $Mark"
    }

    It 'names every code at once, and is not quieted by another mark' {
        $file = Write-Y { param($y, $i) @{ 10 = -777; 40 = -888 }[$i] ?? $y }
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file } '-MissingValue -777, -888'
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file -MissingValue -777 -Missing Drop } '-888'
    }

    It 'does not mind a value outside -From and -To, or ask twice' {
        $file = Write-Y { param($y, $i) $i -eq 119 ? -999 : $y }
        (Import-CointegrationData $file -To 2008).Count | Should -Be 108
        (Import-CointegrationData $file -AsWritten | Select-Object * | Get-RegressionFit -Estimator LeastSquares).N | Should -Be 120
    }

    It 'stops at minus signs that only flag a price' {
        $file = Write-Y { param($y, $i) $i -in 10, 11, 50, 80 ? - $y : $y }
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file } "'abs([Y])'"
        (Import-CointegrationData $file -YColumn 'abs([Y])').Y | Should -Be $clean.Y
    }

    It 'reads <Event>' -ForEach @(
        @{ Event = 'a negative price'; Y = { param($y, $i) $i -eq 60 ? -37.63 : $y } }
        @{ Event = 'a negative price at the end'; Y = { param($y, $i) $i -eq 119 ? -37.63 : $y } }
        @{ Event = 'a crash at the end'; Y = { param($y, $i) $i -eq 119 ? 4 : $y } }
        @{ Event = 'a price that passes 99.99'; Y = { param($y, $i) $i -in 5, 9 ? 99.99 : $y - $clean[5].Y + 100 } }
        @{ Event = 'a rate that twice rests at 0'; Y = { param($y, $i) [math]::Max(0, [math]::Round(8 * [math]::Sin($i / 9)) / 4) } }
        @{ Event = 'a dummy of -1 and 1'; Y = { param($y, $i) $i % 20 -eq 7 ? -1 : 1 } }
    ) {
        (Import-CointegrationData (Write-Y $Y)).Count | Should -Be 120
    }

    It 'stops at a file that is cut <Cut> characters before its end' -ForEach @(2..5 | ForEach-Object { @{ Cut = $_ } }) {
        $file = Write-Y { param($y) $y }
        Set-Content $file (Get-Content $file -Raw).Remove((Get-Item $file).Length - $Cut) -NoNewline
        (Import-AsAdvised AmbiguousNumber $file "-To '2009-11'").Y | Should -Be $clean[0..118].Y
    }

    It 'reads a whole file that has no last line end, also where noughts are left off' {
        foreach ($format in '{1:F2}', '{1}') {
            $file = Write-Rows 'Date,X' { param($row, $i) "{0:yyyy-MM},$format" -f $row.Date, ($i -eq 119 ? [math]::Floor($row.X) + 0.9 : $row.X) }
            Set-Content $file (Get-Content $file -Raw).TrimEnd() -NoNewline
            (Import-CointegrationData $file).Count | Should -Be 120
        }
    }

    It 'stops where a file ends in a whole number among decimals, which may be cut' {
        $file = Write-Rows 'Date,X' { param($row, $i) '{0:yyyy-MM},{1}' -f $row.Date, ($i -eq 119 ? [math]::Round($row.X) : $row.X) }
        Set-Content $file (Get-Content $file -Raw).TrimEnd() -NoNewline
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file } '-AsWritten'
    }

    It 'stops at 1.022 beside 875, in any column' {
        $file = Write-Rows "Date`tX`tY" { param($row, $i) [string]::Format([cultureinfo] 'de-DE', "{0:yyyy-MM}`t{1:N0}`t{2:N0}", $row.Date, 1100 + $i, 1022 - $i) }
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file -XColumn Y } '-Culture'
        Assert-Refused AmbiguousNumber { Import-CointegrationData $file -XColumn X } '-Culture'
        (Import-CointegrationData $file -Culture de-DE).Y | Should -Be (1022..903)
    }

    It 'stops at the empty line of a single column' {
        (Import-CointegrationData (Write-File 'X', '', 1.5, '', 2.5, '', 3.5)).X | Should -Be 1.5, 2.5, 3.5
        Assert-Refused MissingValue { Import-CointegrationData (Write-File 'X', 1.5, 2.5, '', 3.5, 4.5) } 'Line 4'
    }
}

Describe 'Rows that may be in another order, or of several series' {
    It 'stops where <Label> counts down' -ForEach @(@{ Label = 'T-{0}' }, @{ Label = '{1}' }, @{ Label = 'Round {1}' }) {
        $file = Write-Rows 'Obs,X,Y' { param($row, $i) "$Label,{2},{3}" -f $i, (120 - $i), $clean[119 - $i].X, $clean[119 - $i].Y }
        (Import-AsAdvised InvalidTime $file '-NewestFirst').Y | Should -Be $clean.Y
        Assert-Refused InvalidTime { Import-Csv $file | Get-ErrorCorrection } '-NewestFirst'
        (Import-Csv $file | Get-RegressionFit -NewestFirst).Residuals | Should -Be (Get-RegressionFit -X $clean.X -Y $clean.Y).Residuals
    }

    It 'stops at stacked series without times, under <Header>' -ForEach @(@{ Header = 'Firm,n'; Labels = 'A', 'B', 'C' }, @{ Header = 'i,t'; Labels = 1, 2, 3 }) {
        $file = Write-Rows "$Header,X,Y" { param($row, $i) '{0},{1},{2},{3}' -f $Labels[[math]::Floor($i / 40)], ($i % 40 + 1), $row.X, $row.Y }
        (Import-AsAdvised AmbiguousColumn $file "-GroupBy '$($Header.Split(',')[0])'" | Group-Object Group).ForEach('Count') | Should -Be 40, 40, 40
    }

    It 'takes no dummy for a label' {
        (Import-CointegrationData (Write-Rows 'After,X,Y' { param($row, $i) '{0},{1},{2}' -f [int] ($i -gt 70), $row.X, $row.Y })).Count | Should -Be 120
    }

    It 'stops at two series that take turns, if only in y' {
        $file = Write-Rows 'Time,Fix,X,Y' { param($row, $i) '{0:yyyy-MM-dd HH:mm},{1},{2},{3}' -f $clean[0].Date.AddHours(12 * $i), 'AB'[$i % 2], $row.X, ($row.Y + 100 * ($i % 2)) }
        (Import-AsAdvised AmbiguousColumn $file "-GroupBy 'Fix'" | Group-Object Group).ForEach('Count') | Should -Be 60, 60
    }

    It 'stops where <Header> changes within a series' -ForEach @(@{ Header = 'Code' }, @{ Header = 'Country' }) {
        $file = Write-Rows "Number,Date,$Header,X,Y" { param($row, $i) '{0},{1:yyyy-MM},{2},{3},{4}' -f ($i -lt 60 ? 11 : 22), $clean[$i % 60].Date, ('A1', 'A2', 'B1', 'B1')[[math]::Floor($i / 30)], $row.X, $row.Y }
        (Import-AsAdvised AmbiguousColumn $file "-GroupBy 'Number'" | Group-Object Group).ForEach('Count') | Should -Be 60, 60
        (Import-CointegrationData $file -RenameGroup @{ A2 = 'A1' } | Group-Object Group).Name | Should -Be A1, B1
    }

    It 'stops at a second column of times under another name' {
        $file = Write-Rows 'Date,Brent,Day2,WTI' { param($row, $i) if ($i -lt 100) { '{0:yyyy-MM},{1},{2:yyyy-MM},{3}' -f $row.Date, $row.X, $clean[$i + 20].Date, $clean[$i + 20].Y } }
        $points = Import-AsAdvised AmbiguousColumn $file "-TimeColumn 'Date', 'Day2'" @{ XColumn = 'Brent'; YColumn = 'WTI' }
        "$($points.X) $($points.Y)" | Should -Be "$($clean[20..99].X) $($clean[20..99].Y)"
    }

    It 'stops where the times go on under another header, <Gap>' -ForEach @(@{ Gap = 'after an empty line'; Lines = @('') }, @{ Gap = 'at once'; Lines = @() }) {
        $file = Write-Rows 'Date,X,Y' { param($row, $i) if ($i -eq 60) { $Lines; 'Date,X (new),Y (new)' }; '{0:yyyy-MM},{1},{2}' -f $row.Date, $row.X, $row.Y }
        (Import-AsAdvised AmbiguousColumn $file "-LastRow $(122 + $Lines.Count)").Y | Should -Be $clean.Y
    }
}

Describe 'Times' {
    It 'stops at two-digit years that would end in the future' {
        $file = Write-Rows 'Date,X,Y' { param($row) '{0:dd-MMM-yy},{1},{2}' -f $row.Date.AddYears(40), $row.X, $row.Y }
        (Import-AsAdvised AmbiguousDate $file '-From 1940').Time | Should -Be $clean.Date.AddYears(-60)
        (Import-CointegrationData $file -From 2045)[0].Time.Year | Should -Be 2045
    }

    It 'reads months with dots, unless the culture puts the day first' {
        $file = Write-Rows 'Date,X' { param($row) '{0:MM.dd.yyyy},{1}' -f $row.Date, [int] $row.X }
        (Import-CointegrationData $file).Time | Should -Be $clean.Date
        (Import-CointegrationData $file -Culture de-DE)[1].Time | Should -Be ([datetime] '2000-01-02')
        (Import-CointegrationData (Write-File 'Date,X', '02.03.2000,1', '03.03.2000,2') -Culture en-US)[0].Time | Should -Be ([datetime] '2000-03-02')
    }

    It 'reads <Lines> from <First> to <Last>' -ForEach @(
        @{ Lines = 'Period,Built', 'Jan - Mar 2018,4', 'Apr - Jun 2018,5', 'Jul-Sep 2018,6'; First = '2018Q1'; Last = '2018Q3' }
        @{ Lines = 'Period,Rate', 'Oct-Dec 2018,4', 'Nov-Jan 2019,5', 'Dec 2018 to Feb 2019,6'; First = '2018-11'; Last = '2019-01' }
        @{ Lines = 'Quarter,Price', '1980Q1,[x]', '1980Q2,1', '1980Q3,2', '1980Q4,[c]'; First = '1980Q2'; Last = '1980Q3' }
        @{ Lines = 'Period,Rate', '2018,9', 'Q1,1', 'Q2,2', 'Q3,3', 'Q4,4', '2019,9', 'Q1,5', 'Q2,6'; First = '2018Q1'; Last = '2019Q2' }
        @{ Lines = 'Period,Rate', '2018 Nov,1', 'Dec,2', '2019 Jan,3', 'Feb,4', 'Mar,5'; First = '2018-11'; Last = '2019-03' }
        @{ Lines = @('Season,Year,Index') + (1990, 1991).ForEach({ $year = $_; (0..11).ForEach({ "$('DJFMAMJJASONDJ'.Substring($_, 3)),$year,1.$_" }) }); First = '1990-01'; Last = '1991-12' }
        @{ Lines = @('Year,Season,Index') + (1990, 1991).ForEach({ $year = $_; ('DJF', 'MAM', 'JJA', 'SON').ForEach({ "$year,$_,1.5" }) }); First = '1990-01'; Last = '1991-10' }
    ) {
        $points = Import-CointegrationData (Write-File $Lines)
        "$($points[0].Time) $($points[-1].Time) $($points.Group)".Trim() | Should -Be "$First $Last"
    }

    It 'takes no dummies of months for the months of a year' {
        $file = Write-Rows 'year,month,claims,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec' {
            param($row, $i) ('{0:yyyy,MMM},{1},' -f $row.Date, $row.X) + ((0..11).ForEach({ [int] ($_ -eq $i % 12) }) -join ',')
        }
        Assert-Refused AmbiguousColumn { Import-CointegrationData $file } "'claims'"
    }

    It 'pairs daily bars that keep their time in UTC, with those of <Kind>' -ForEach @(
        @{ Kind = 'weekdays'; Days = (0..41).Where({ $_ % 7 -lt 5 }) }, @{ Kind = 'the winter'; Days = (21..41).Where({ $_ % 7 -lt 5 }) }
    ) {
        $all, $some = foreach ($chosen in (0..41), $Days) {
            Write-File (@('Stamp,Close') + $chosen.ForEach({ "$(([datetimeoffset] '2021-10-11T00:00+03:00').AddDays($_).ToOffset([timespan]::FromHours($_ -lt 20 ? 3 : 2)).ToString('o')),$(100 + $_)" }))
        }
        $points = Import-CointegrationData $all $some
        "$($points.X)|$($points.Y)" | Should -Be "$($Days.ForEach({ 100 + $_ }))|$($Days.ForEach({ 100 + $_ }))"
    }

    It 'keeps the months of weeks whose day moves for a holiday, and names the series of one that lacks a week' {
        # The Fridays 2 April and 1 October move back a day, and 14 May is lacking.
        $lines = (0..52).Where({ $_ -ne 19 }).ForEach({ "$(([datetime] '2021-01-01').AddDays(7 * $_ - [int] ($_ -in 13, 39)).ToString('yyyy-MM-dd')),$_.5" })
        $gas, $oil = 'gas', 'oil' | ForEach-Object { Write-File (@('period,value') + $lines) "$_.csv" }
        $points = Import-CointegrationData $gas $oil -Frequency Month -Aggregate Mean -WarningVariable said
        $points.Time | Should -Be (1..4 + 6..12).ForEach({ '2021-{0:00}' -f $_ })
        "$said" | Should -Match "1 incomplete month of 'gas': 2021-05"
    }
}

Describe 'Trouble beside a real crash' {
    BeforeAll { function Get-Crashed([double] $Y, [int] $Row) { $Row -eq 40 ? -36.98 : $Y } }

    It 'still sees the code <Mark> in rows <Rows>' -ForEach @(@{ Mark = -1; Rows = 80 }, @{ Mark = -1; Rows = 0..11 }, @{ Mark = -1; Rows = 117..119 }) {
        $file = Write-Y { param($y, $i) $i -in $Rows ? $Mark : (Get-Crashed $y $i) }
        (Import-AsAdvised AmbiguousNumber $file "-MissingValue $Mark").Count | Should -Be (120 - @($Rows).Count)
        (Import-CointegrationData $file -MissingValue na).Count | Should -Be 120
    }

    It 'still sees a cut, and advises what also holds beside a longer file' {
        $file = Write-Y { param($y, $i) Get-Crashed $y $i }
        [IO.File]::WriteAllText($file, ([IO.File]::ReadAllText($file) -replace '\d\.\d\d\s*\z'))
        $longer = Write-File (@('Date,Z') + (-50..130).ForEach({ '{0:yyyy-MM},{1}' -f ([datetime] '2000-01-01').AddMonths($_), (100 + $_ % 7) }))
        (Import-AsAdvised AmbiguousNumber $longer "-To '2009-11'" @{ YPath = $file; YColumn = 'Y' }).Count | Should -Be 119
    }
}

Describe 'Numbers as reports print them' {
    It 'reads <Cell>' -ForEach ('$(36.98)', '$ (36.98)', '-36.98r', '-36.98E', '-36.98¹', '-36.98 [1]', '-36.98 1/', '-36.98 1)', '-36.98 (2)').ForEach({ @{ Cell = $_ } }) {
        $unit = $Cell[0] -eq '$' ? '$' : ''
        (Import-CointegrationData (Write-File 'Year,X', "2019,${unit}18.27", "2020,$Cell", "2021,${unit}8.91")).X | Should -Be 18.27, -36.98, 8.91
    }

    It 'names -LastRow for <Line>' -ForEach @{ Line = '2010-01,5' }, @{ Line = '% change,1.5,2.5' } {
        $file = Write-Y { param($y) $y }
        Add-Content $file $Line
        { Import-CointegrationData $file -ErrorAction Stop } | Should -Throw '*-LastRow*'
    }

    It 'takes the names of months for no groups' {
        $file = Write-Rows 'Date,MonthName,X' { param($row, $i) '{0:yyyy-MM},{0:MMMM},{1:F2}' -f $row.Date, (10 * ($i % 12) + $row.X / 50) }
        (Import-CointegrationData $file).Count | Should -Be 120
    }
}

Describe 'Piped rows with two readings' {
    It 'asks about 1.107 beside dates with dots' {
        $text = 'Datum;A', '01.01.1990;109.197', '01.02.1990;109.435', '01.03.1990;109.644'
        Assert-Refused AmbiguousNumber { $text | ConvertFrom-Csv -Delimiter ';' | Import-CointegrationData } '-Culture'
    }

    It 'reads the other columns that tell the decimal mark or the time' {
        $rows = (1..9).ForEach({ [pscustomobject] @{ X = "1.10$_"; Y = 2 * (1100 + $_); Z = '1,5' } })
        ($rows | Get-RegressionFit -Estimator LeastSquares).Slope | Should -BeLessThan 2.001
        $rows = (29..0).ForEach({ [pscustomobject] @{ When = 1990 + [math]::Floor($_ / 12) + ($_ % 12 + 1) / 100; X = $_ * $_; Y = $_ % 5 + $_ } })
        "$(($rows | Get-RegressionFit -Estimator LeastSquares).From)" | Should -Be '1990-01'
    }

    It 'leaves out empty rows at the end, and keeps the nines that an import kept' {
        ('Date,X', '2020-01,1', '2020-02,2', ',' | ConvertFrom-Csv | Import-CointegrationData).X | Should -Be 1, 2
        $file = Write-Y { param($y, $i) $i -in 30, 60 ? -99.99 : $y }
        (Import-CointegrationData $file -MissingValue NA | Select-Object * | Get-RegressionFit -Estimator LeastSquares).N | Should -Be 120
    }
}
