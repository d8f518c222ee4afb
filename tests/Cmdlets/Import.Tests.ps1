BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'Import-CointegrationData' {
    BeforeEach { Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))) }
    AfterEach { Pop-Location }

    It "follows PowerShell's location, and takes brackets literally" {
        Set-Content -LiteralPath 'gdp [1].csv' 'x,y', '1,2', '3,4'
        (Import-CointegrationData 'gdp [1].csv').Y | Should -Be 2, 4
        (Import-CointegrationData -LiteralPath 'gdp [1].csv').Y | Should -Be 2, 4
        (Get-ChildItem | Import-CointegrationData).Y | Should -Be 2, 4
    }

    It 'makes a group of each of several files' {
        'a', 'b' | ForEach-Object { Set-Content "$_.csv" 'x,y', '1,2', '3,4' }
        (Import-CointegrationData *.csv).Group | Should -Be a, a, b, b
    }

    It 'keeps files of one name apart, by their folders' {
        $null = New-Item -ItemType Directory spain, france
        Set-Content spain/data.csv 'Year,x,y', '2000,1,2'
        Set-Content france/data.csv 'Year,x,y', '2001,3,4'
        Set-Content italy.csv 'Year,x,y', '2002,5,6'
        (Import-CointegrationData spain/data.csv, france/data.csv, italy.csv).Group |
            Should -Be spain/data, france/data, italy
        (Import-CointegrationData spain/data.csv, france/data.csv -RenameGroup @{ 'spain/data' = 'ES' }).Group | Should -Be ES, france/data
    }

    It 'warns of groups that have only one indicator, in any of several files' {
        $header = 'Country,Indicator,Year,Value'
        Set-Content a.csv $header, 'Spain,gdp,2000,1', 'Spain,co2,2000,2', 'Andorra,gdp,2000,3'
        Set-Content b.csv $header, 'Chile,gdp,2000,4', 'Chile,co2,2000,5', 'Peru,co2,2000,6'
        $rows = Import-CointegrationData *.csv -XColumn gdp -YColumn co2 -WarningVariable warnings
        $rows.Group | Should -Be Spain, Chile
        "$warnings" | Should -BeLike "*2 groups*'Andorra', 'Peru'*"
    }

    It 'names two series with one header after their files' {
        Set-Content "l'or.csv" 'Year,Price', '2000,1', '2001,2', '2002,4', '2003,5'
        Set-Content "l'argent.csv" 'Year,Price', '2000,3', '2001,5', '2002,9', '2003,11'
        (Import-CointegrationData -XPath "l'or.csv" -YPath "l'argent.csv" | Get-RegressionFit).Equation | Should -Be "l'argent = 1 + 2*l'or"
    }

    It 'names a file that is absent' {
        Assert-Refused FileNotFound { Import-CointegrationData nothing.csv } 'nothing.csv'
    }

    It 'applies -Delimiter, -Encoding, -Culture, -Group, -From and -To' {
        $text = 'Land~Datum~Wert', 'Česko~01/02/2020~1,000', 'Česko~01/03/2020~2,000', 'Česko~01/04/2020~3,000', 'Polsko~01/03/2020~9,000'
        Set-Content data.txt $text -Encoding 1250
        $rows = Import-CointegrationData data.txt -Delimiter '~' -Encoding windows-1250 -Culture fr-FR -Group Česko -From 2020-03 -To ([datetime] '2020-03-31')
        $rows.Group, $rows.Time, $rows.X | Should -Be 'Česko', ([datetime] '2020-03-01'), 2
    }

    It 'passes its notes on to results, and warns of each once in a pipeline' {
        @('Year,x,y', '1999,,1') + (0..11).ForEach({ "$(2000 + $_),$($x[$_]),$($y[$_])" }) | Set-Content data.csv
        $output = & { $WarningPreference = 'Continue'; Import-CointegrationData data.csv | Get-LcvBandwidth } 3>&1
        "$($output[-1].Notes)" | Should -BeLike '*trimmed*'
        $output.Where({ $_ -is [Management.Automation.WarningRecord] -and $_ -like '*trimmed*' }).Count | Should -Be 1
    }

    It 'reads the same in another culture and time zone' {
        Set-Content data.csv 'Time,x', '2020-03-29T01:30:00+01:00,1.5', '2020-03-29T03:30:00+02:00,2.5'
        $env:TZ, $zone = 'Asia/Kolkata', $env:TZ
        try {
            Invoke-NewProcess "[cultureinfo]::CurrentCulture = 'tr-TR'; Import-Module '$manifest'; Import-CointegrationData '$PWD/data.csv' | ForEach-Object { `"`$(`$_.Time.ToString('s')) `$(`$_.X)`" }" |
                Should -Be '2020-03-29T00:30:00 1.5', '2020-03-29T01:30:00 2.5'
        }
        finally { $env:TZ = $zone }
    }

    It 'completes column names, as text' {
        Set-Content data.csv "Year,GDP per head,gdp's `$(exit),co2", '2000,1,2,3'
        $line = 'Import-CointegrationData -Path data.csv -XColumn g'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be "'GDP per head'", "'gdp''s `$(exit)'"
    }

    It 'gives a result for each of the 38 countries of the carbon panel' {
        $results = Import-CointegrationData -Path (Get-SharedFile 'real/carbon-panel.csv') -XColumn GdpPerHead -YColumn Co2PerHead -GroupBy Country -LogX -LogY | Test-SnuSpecification
        ($results.Group | Select-Object -Unique).Count | Should -Be 38
        $results.N | Select-Object -Unique | Should -Be 73
    }
}

Describe 'One table is read whole with' {
    It '<Name>' -ForEach @(
        @{ Name = 'labels written once, and a remark between groups'; Groups = 2; Lines = { 'Country,Year,X,Y'; 0..39 | ForEach-Object { if ($_ -eq 20) { '# next' }; "$(@{ 0 = 'A'; 20 = 'B' }[$_]),$(1990 + $_ % 20),$_.5,1.$_" } } }
        @{ Name = 'decimal group codes, and a header on each page'; Groups = 2; Options = @{ GroupBy = 'Rate' }; Lines = { 0..39 | ForEach-Object { if ($_ % 20 -eq 0) { '', 'Year,Rate,X,Y' }; "$(1990 + $_ % 20),$($_ -lt 20 ? 0.5 : 1.5),$_.5,1.$_" } } }
        @{ Name = 'two fixings a day that have names'; Groups = 1; Lines = { 'Time,Fix,X,Y'; 0..39 | ForEach-Object { "2020-03-$(10 + [math]::Floor($_ / 2)) $(('10:00,open', '12:00,close')[$_ % 2]),$_.5,1.$_" } } }
        @{ Name = 'labels whose base year falls once'; Groups = 1; Lines = { 'Label,X,Y'; 0..39 | ForEach-Object { "wave $_ (base $($_ -lt 20 ? 2015 : 2010)),$_.5,1.$_" } } }
        @{ Name = 'a heading in double brackets'; Groups = 1; Lines = { '[[t]],X,Y'; 0..39 | ForEach-Object { "$_,$_.5,1.$_" } } }
    ) {
        & $Lines | Set-Content "$TestDrive/whole.csv"
        $chosen = $Options ?? @{}
        $rows = Import-CointegrationData "$TestDrive/whole.csv" -XColumn X -YColumn Y @chosen
        $rows.X | Should -Be (0..39).ForEach({ $_ + 0.5 })
        @($rows | Group-Object Group).Count | Should -Be $Groups
    }
}

Describe 'The samples' {
    # The first values are those in the files of examples/data.
    It '<Name> has its usual x and y' -ForEach @(
        @{ Name = 'Rates'; First = 2.82, 3.36; Count = 729 }
        @{ Name = 'Oil'; First = 18.58, 19.44; Count = 425 }
        @{ Name = 'Gasoline'; First = 22.39, 1.123; Count = 364 }
        @{ Name = 'ExchangeRates'; First = 1.22684, 2.12585; Count = 453 }
        @{ Name = 'Macro'; First = 1886.9, 1707.4; Count = 203 }
    ) {
        $points = Import-CointegrationData -Sample $Name
        $points[0].X, $points[0].Y, $points.Count | Should -Be ($First + $Count)
    }

    It 'have their usual controls only with their usual columns' {
        (Import-CointegrationData -Sample Money | Get-RegressionFit).ParameterNames | Should -Be 'b0', 'b1', 'ibo', 'ide'
        (Import-CointegrationData -Sample Money -XColumn ibo | Get-RegressionFit).Equation | Should -Match '^lrm = .*ibo$'
    }

    It 'turn round when the usual y is named as x' {
        (Import-CointegrationData -Sample Oil -XColumn WTI)[0].Y | Should -Be 18.58
    }

    It 'make a panel of every other column' {
        $points = Import-CointegrationData -Sample Gasoline -YColumn * -LogY -To 2000
        $points.Group | Select-Object -Unique | Should -Be 'EastCoast', 'Gulf', 'Midwest', 'Rockies', 'WestCoast'
        $points.Where({ $_.Group -eq 'Gulf' }).Y | Should -Be (Import-CointegrationData -Sample Gasoline -LogY -To 2000).Y
        ($points | Invoke-PanelAnalysis -Draws 19 -Seed 1).Reason | Should -Match 'log\(y\)'
    }
}

Describe 'An incomplete period' {
    It 'is put down to the column that lacks a value' {
        Set-Content ($file = "$TestDrive/months.csv") (@('Month,Brent,Diesel') + (1..9).ForEach({ "2008-0$_,$_,$($_ -eq 5 ? 'NA' : 2 * $_)" }))
        $null = Import-CointegrationData $file -XColumn Brent -YColumn Diesel -Frequency Quarter -Aggregate Mean -WarningVariable said
        "$said" | Should -Match "incomplete quarter of 'Diesel': 2008Q2"
    }
}

# The values are those that tests/data/stata/make_stata.py gave pandas to write.
Describe 'A Stata file' {
    BeforeAll { $stata = Join-Path $root 'tests/data/stata' }

    It 'is dated by its quarterly variable, and not by a year and quarter beside it' {
        (Import-CointegrationData "$stata/fiscal.dta" -XColumn x)[0].Time | Should -Be '2001Q1'
    }

    It 'is split into its groups when its qdate has no date format' {
        Import-CointegrationData "$stata/stacked-qdate.dta" -XColumn x | ForEach-Object { "$($_.Group) $($_.Time)" } | Select-Object -Last 4 |
            Should -Be 'Aland 102', 'Borduria 100', 'Borduria 101', 'Borduria 102'
    }

    It 'without a time names the column by which it may be stacked' {
        Assert-Refused AmbiguousColumn { Import-CointegrationData "$stata/stacked-unknown.dta" -XColumn x } "-GroupBy 'ifs'"
    }

    It 'gives the values behind encode, and not their ranks, despite a stray word' {
        $prices = Import-CointegrationData "$stata/labelled.dta" -XColumn price -MissingValue '(D)' -Missing Drop
        $prices.X + $prices.Time | Should -Be 50.35, 51.17, 49.5, 1, 3, 4
    }

    It 'keeps numbers whose labels only look like values' {
        (Import-CointegrationData "$stata/labelled.dta" -XColumn bp).X | Should -Be 0, 25, 50, 25
    }

    It 'keeps its labels in wide form' {
        Assert-Refused AmbiguousNumber { Import-CointegrationData "$stata/wide-labelled.dta" -GroupBy id -ErrorAction Stop } '-MissingValue -9'
        $points = Import-CointegrationData "$stata/wide-labelled.dta" -GroupBy id -AsWritten -WarningVariable said
        $points[0].Group | Should -Be Chad
        "$said" | Should -Match "-9 for 'refused'"
    }

    It "picks and joins groups by a label's code" {
        (Import-CointegrationData "$stata/panel.dta" -XColumn rgdp -Group 132).Group | Select-Object -Unique | Should -Be Borduria
        Set-Content ($rates = "$TestDrive/rates.csv") (@('id,Quarter,rate') + (1..4).ForEach({ "111,2001Q$_,$_"; "134,2001Q$_,1$_" }))
        $joined = Import-CointegrationData "$stata/panel.dta" $rates -XColumn rgdp -YColumn rate -GroupBy id
        $joined[-1].Group, $joined[-1].X, $joined[-1].Y | Should -Be 'Carpania', 3.3, 14
    }
}
