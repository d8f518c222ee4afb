# Expected values are those that the files were made from, or the arithmetic of PowerShell on Import-Csv's rows.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    $rates = Join-Path $root 'examples/data/us-rates.csv'
    $rows = Import-Csv $rates
    $tickers = Write-File (@('Date,Ticker,Close,Volume') + ('AAA', 'BBB', 'CCC').ForEach({
                $ticker = $_
                (1..9).ForEach({ "2022-01-1$_,$ticker,$(10 * ([int] $ticker[0] - 64) + $_).5,$(100 + 7 * $_ * $_)" })
            }))
}

Describe 'Lists and wildcards' {
    It 'makes a group of each y in <YColumn>' -ForEach @(
        @{ YColumn = 'GS*'; Groups = 'GS1 GS5 GS10' }, @{ YColumn = 'GS1', 'GS5'; Groups = 'GS1 GS5' }, @{ YColumn = 'GS[15]'; Groups = 'GS1 GS5' }
        @{ YColumn = 'TB*', 'GS10 - GS1'; Groups = 'TB6MS GS10 - GS1' }
    ) {
        $points = Import-CointegrationData $rates -XColumn TB3MS -YColumn $YColumn
        "$($points.Group | Get-Unique)" | Should -Be $Groups
        $first = $Groups.Split()[0]
        ($points | Where-Object Group -EQ $first).Y | Should -Be ([double[]] $rows.$first)
        "$(($rows | Get-RegressionFit -XColumn TB3MS -YColumn $YColumn -Estimator LeastSquares).Group)" | Should -Be $Groups
    }

    It 'tests each x of a list, in rows, points and results' {
        "$(($rows | Test-UnitRoot -XColumn GS1, GS5 -Test Adf).Series)" | Should -Be 'GS1 GS5'
        $money = Import-CointegrationData -Sample Money
        "$(($money | Test-UnitRoot -XColumn * -Test Adf).Series)" | Should -Be 'lry lrm ibo ide'
        "$(($money | Get-RegressionFit | Test-UnitRoot -XColumn i* -Test Adf).Series)" | Should -Be 'ibo ide'
    }

    It 'takes wildcards for controls, their logarithms, times and groups' {
        (Import-CointegrationData $rates -XColumn GS1 -YColumn GS5 -ControlColumn GS*, TB* -LogControl TB*)[0].ControlNames | Should -Be 'GS10; log(TB3MS); log(TB6MS)'
        $file = Write-File 'when_year,when_month,key_a,key_b,X', '2020,1,a,p,1', '2020,2,a,p,2', '2020,1,a,q,3', '2020,2,a,q,4'
        (Import-CointegrationData $file -TimeColumn when_* -GroupBy 'key_[ab]').ForEach({ "$($_.Group) $($_.Time)" })[-1] | Should -Be 'a, q 2020-02'
    }

    It 'screens the columns of a wildcard, a list of groups, or expressions' {
        $pair = Find-RelatedPair $rates -Column 'GS[15]' -Draws 99 -Seed 1
        "$($pair.XName, $pair.YName | Sort-Object)" | Should -Be 'GS1 GS5'
        $pair = Find-RelatedPair $rates -Column 'GS10 - GS1', 'GS5 - GS1' -Draws 99 -Seed 1
        $pair.XName, $pair.YName | Should -Contain 'GS5 - GS1'
    }

    It 'refuses lists in both x and y, and a wildcard that leaves nothing' {
        Assert-Refused ColumnNotFound { Import-CointegrationData $rates -XColumn TB* -YColumn GS* } 'need one x'
        Assert-Refused ColumnNotFound { Import-CointegrationData $rates -XColumn GS10 -YColumn GS1? } 'GS1?'
    }
}

Describe 'Two groups of a long table' {
    It 'pairs their closing prices' {
        $points = Import-CointegrationData $tickers -XColumn AAA -YColumn BBB
        $points.X | Should -Be (1..9).ForEach({ 10.5 + $_ })
        $points.Y | Should -Be (1..9).ForEach({ 20.5 + $_ })
        "$($points[0].Group)|$($points[0].XName)|$($points[0].YName)" | Should -Be '|AAA|BBB'
    }

    It 'takes a group with a column, and asks for one where two fit' {
        (Import-CointegrationData $tickers -XColumn 'AAA Close' -YColumn 'Volume BBB')[1].Y | Should -Be 128
        $two = Write-File ((Get-Content $tickers) -replace 'Volume', 'Adj Close')
        Assert-Refused AmbiguousColumn { Import-CointegrationData $two -XColumn AAA -YColumn BBB } "BBB Close'"
        (Import-CointegrationData $two -XColumn 'AAA Adj Close' -YColumn 'BBB Close')[1].X | Should -Be 128
    }

    It 'sets the other groups against one' {
        "$((Import-CointegrationData $tickers -XColumn AAA -YColumn *).Group | Get-Unique)" | Should -Be 'BBB CCC'
    }

    It 'takes groups that are numbers' {
        $file = Write-File ((Get-Content $tickers) -replace 'AAA', 10107 -replace 'BBB', 14593 -replace 'CCC', 20000)
        (Import-CointegrationData $file -GroupBy Ticker -XColumn 10107 -YColumn 14593)[0].Y | Should -Be 21.5
    }
}

Describe 'An expression in other columns' {
    It 'is computed, and is the name of the series' {
        $points = Import-CointegrationData $rates -XColumn 'GS10 - TB3MS' -YColumn 'GS5/GS1' -ControlColumn '100 * log(GS1)' -LogY
        $points.X | Should -Be $rows.ForEach({ [double] $_.GS10 - $_.TB3MS })
        $points.Y | Should -Be $rows.ForEach({ [math]::Log($_.GS5 / $_.GS1) })
        $points[0].'100 * log(GS1)' | Should -Be (100 * [math]::Log($rows[0].GS1))
        "$($points[0].XName); $($points[0].YName)" | Should -Be 'GS10 - TB3MS; log(GS5/GS1)'
    }

    It 'gives the same test on rows, points and a result' {
        $expected = (Test-UnitRoot -X $rows.ForEach({ [double] $_.GS1 - $_.TB3MS }) -Test Adf).Statistic
        $points = Import-CointegrationData -Sample Rates
        foreach ($data in $rows, $points, ($points | Select-Object *), ($points | Get-RegressionFit)) {
            $test = $data | Test-UnitRoot -XColumn 'GS1 - TB3MS' -Test Adf
            "$($test.Series) $($test.Statistic)" | Should -Be "GS1 - TB3MS $expected"
        }
    }

    It 'means the values themselves where points hold their logarithms' {
        $spread = Import-CointegrationData -Sample Oil | Test-UnitRoot -XColumn 'WTI - Brent' -Test Adf
        Assert-Close $spread.Statistic (Import-CointegrationData -Sample Oil -LogX -LogY | Test-UnitRoot -XColumn 'WTI - Brent' -Test Adf).Statistic 1e-9
    }

    It 'spans joined files of different frequencies' {
        $money = Write-File (@('DATE,M2SL') + (1..12).ForEach({ '2020-{0:00}-01,{1}' -f $_, (1000 + 10 * $_) })) m2.csv
        $prices = Write-File (@('DATE,CPIAUCSL') + (1..12).ForEach({ '2020-{0:00}-01,{1}' -f $_, (200 + $_) })) cpi.csv
        $income = Write-File 'Quarter,GDP', '2020Q2,51', '2020Q3,53', '2020Q4,52' gdp.csv
        $how = @{ XColumn = 'GDP'; YColumn = 'M2SL / CPIAUCSL'; Frequency = 'Quarter'; Aggregate = 'Mean' }
        $expected = (1050 / 205), (1080 / 208), (1110 / 211)
        (Import-CointegrationData $money, $prices, $income @how).Y | Should -Be $expected
        $points = Import-CointegrationData $income $money -ControlPath $prices @how
        $points.Y | Should -Be $expected
        $points[0].ControlNames | Should -BeNullOrEmpty
        (Import-CointegrationData $money $prices -XColumn 'm2 / cpi')[0].X | Should -Be (1010 / 201)
    }

    It 'takes the groups of a long table, and names with spaces, dots or the spelling of a function' {
        (Import-CointegrationData $tickers -XColumn 'BBB - AAA').X | Get-Unique | Should -Be 10
        $file = Write-File 'Year,Real GDP,SP.POP,pi,exp,i,P*Q,P,Q', '2000,80,4,2,5,7,1,3,4', '2001,90,5,3,6,9,2,4,5'
        ('[Real GDP] / SP.POP', 'i - pi', 'exp / 2', 'P*Q', 'P * Q', 'max(P, 3.5)').ForEach({ (Import-CointegrationData $file -XColumn $_)[0].X }) | Should -Be 20, 5, 2.5, 1, 12, 3.5
    }

    It 'is missing where a part is, and refused where it has no value' {
        $file = Write-File 'Year,A,B', '2000,1,', '2001,2,4', '2002,3,6', '2003,4,0'
        (Import-CointegrationData $file -XColumn 'A / B' -To 2002).Time | Should -Be 2001, 2002
        Assert-Refused NonFiniteValue { Import-CointegrationData $file -XColumn 'A / B' } "line 5"
        Assert-Refused ColumnNotFound { Import-CointegrationData $file -XColumn 'A / C' } "no column 'C'"
    }

    It 'is never run as code' {
        $trace = Join-Path $TestDrive ran.txt
        foreach ($text in "GS1 + `$(Set-Content '$trace' 1)", "GS1 / [IO.File]::Create('$trace')") {
            Assert-Refused ColumnNotFound { Import-CointegrationData $rates -XColumn $text }
        }
        $trace | Should -Not -Exist
    }
}

Describe 'The names of groups' {
    It 'joins two names of one group by -RenameGroup, which the error names' {
        $gdp = Write-File 'Country,Year,GDP', 'France,2000,1', 'France,2001,2', 'Spain,2000,3', 'Spain,2001,4'
        $carbon = Write-File 'Nation,Year,CO2', 'FRANCE (INCLUDING MONACO),2000,5', 'FRANCE (INCLUDING MONACO),2001,6', 'SPAIN,2000,7', 'SPAIN,2001,8'
        Assert-Refused GroupNotFound { Import-CointegrationData $gdp $carbon -Group France } '-RenameGroup'
        $null = Import-CointegrationData $gdp $carbon -WarningVariable said
        "$said" | Should -Match '-RenameGroup'
        (Import-CointegrationData $gdp $carbon -Group France -RenameGroup @{ 'France (including Monaco)' = 'France' }).Y | Should -Be 5, 6
    }
}

Describe 'A name among several files' {
    BeforeAll {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive 'joined')).FullName

        # In each file the k-th series is its base times k, plus the year's number.
        function Write-Years([string] $Name, [int] $Base, [string[]] $Series) {
            $lines = (1..9).ForEach({ $i = $_; "200$i," + ((1..$Series.Count).ForEach({ $Base * $_ + $i }) -join ',') })
            (New-Item (Join-Path $folder $Name) -Value ((@("Year,$($Series -join ',')") + $lines -join "`n") + "`n") -Force).FullName
        }

        $gdp, $gs1, $gs5 = (Write-Years gdp.csv 100 GDP), (Write-Years gs1.csv 10 GS1), (Write-Years gs5.csv 50 GS5)
        $es, $fr = (Write-Years es.csv 200 A, B, C), (Write-Years fr.csv 300 A, B, C)
    }

    It 'never reads both series from one of two files' {
        Assert-Refused ColumnNotFound { Import-CointegrationData $es $gdp -XColumn A -YColumn A } 'gdp.csv'
        Assert-Refused ColumnNotFound { Import-CointegrationData $es $gdp -XColumn 2 -YColumn 3 } 'gdp.csv'
        Assert-Refused ColumnNotFound { Import-CointegrationData $es -XColumn A -YColumn B -ControlPath $gdp -ControlColumn 4 } 'gdp.csv'
    }

    It 'takes the matches of a wildcard from every file' {
        "$((Import-CointegrationData $gdp, $gs1, $gs5 -XColumn GDP -YColumn GS*).Group | Get-Unique)" | Should -Be 'GS1 GS5'
        "$((Import-CointegrationData $gdp, $es -XColumn GDP -YColumn *).Group | Get-Unique)" | Should -Be 'A B C'
    }

    It 'asks which file is meant, if several have the name' {
        Assert-Refused AmbiguousColumn { Import-CointegrationData $es, $gdp, $fr -XColumn GDP -YColumn B } "'es B'"
        (Import-CointegrationData $es, $gdp, $fr -XColumn GDP -YColumn 'es B')[0].Y | Should -Be 401
    }

    It 'names a group by its file and its column' {
        "$((Import-CointegrationData $es, $fr -XColumn A -YColumn B, C -RenameGroup @{ C = 'D' }).Group | Get-Unique)" | Should -Be 'es B es D fr B fr D'
        "$((Import-CointegrationData (Write-Years BRK.csv 1 X), (Write-Years BRK.B.csv 2 X)).Group | Get-Unique)" | Should -Be 'BRK BRK.B'
    }

    It 'takes a row number for each of two listed files' {
        (Import-CointegrationData $gdp, $gs1 -XColumn GDP -YColumn GS1 -LastRow 10, 8).Count | Should -Be 7
    }
}

Describe 'One name, one series' {
    It 'reads a name in brackets as that name' {
        $file = Write-File 'Month,1,5,10', '2020-01,1.53,1.56,1.76', '2020-02,1.41,1.32,1.5'
        (Import-CointegrationData $file -XColumn '[5]' -YColumn '[10]').Y | Should -Be 1.76, 1.5
        (Import-CointegrationData (Write-File 'Year,Price [USD]', '2001,-4', '2002,5') -XColumn 'abs([Price [USD]])').X | Should -Be 4, 5
    }

    It 'takes no other column for a closing price' {
        $file = Write-File 'Year,Ticker,Price,Prev Close', '2001,A,2,1', '2002,A,3,2', '2001,B,6,5', '2002,B,7,6'
        Assert-Refused AmbiguousColumn { Import-CointegrationData $file -XColumn A -YColumn B } "'B Price'"
    }

    It 'knows a label in any case, beside a wildcard or in a screen' {
        "$((Import-CointegrationData $tickers -XColumn aaa -YColumn *).Group | Get-Unique)" | Should -Be 'BBB CCC'
        $long = Write-File (@('Date,Series,Value') + $rows.ForEach({ $row = $_; ('GS1', 'GS5', 'GS10').ForEach({ "$($row.Month),$_,$($row.$_)" }) }))
        @(Find-RelatedPair $long -Column GS5, GS10 -Against GS1 -Draws 99 -Seed 1).Count | Should -Be 2
    }

    It 'means by X and Y the points as they are held, whatever the columns were called' {
        $points = $rows | Select-Object @{ n = 'X'; e = { $_.GS1 } }, @{ n = 'Y'; e = { $_.GS5 } } | Import-CointegrationData -LogX -LogY
        ($points | Test-UnitRoot -XColumn 'Y - X' -Test Adf).Statistic |
            Should -Be (Test-UnitRoot -X $points.ForEach({ $_.Y - $_.X }) -Test Adf).Statistic
    }

    It 'finds the years when the series are named by another row of the heading' {
        $file = Write-File 'Region,Spain,France', 'year,ESP,FRA', '1,600,700', '1000,650,720', '1300,800,790', '1820,990,1200'
        "$((Import-CointegrationData $file -XColumn Spain -YColumn France).Time)" | Should -Be '1 1000 1300 1820'
    }
}
