BeforeAll {
    . $PSScriptRoot/Common.ps1
    $rates = Join-Path $root 'examples/data/us-rates.csv'
    function New-Member([int] $Seed, [int] $Length = 60, [int] $First = 1950, [switch] $Unrelated, [string] $Model = 'Linear') {
        $series = New-SlmSeries $Length -D 0 -Model $Model -Seed $Seed
        $response = $Unrelated ? (New-SlmSeries $Length -D 0 -Seed (1000 + $Seed)).X : $series.Y
        0..($Length - 1) | ForEach-Object { [pscustomobject]@{ Group = "g$Seed"; Year = $First + $_; X = $series[$_].X; Y = $response[$_] } }
    }

    function New-Wide([int] $Count, [int] $Length) {
        $columns = 1..$Count | ForEach-Object { , (New-SlmSeries $Length -D 0 -Seed $_).X }
        $twin = New-SlmSeries $Length -D 0 -Seed 1
        foreach ($t in 0..($Length - 1)) {
            $row = [ordered]@{ Date = ([datetime] '2020-01-01').AddDays($t).ToString('yyyy-MM-dd'); Twin = $twin[$t].Y }
            1..$Count | ForEach-Object { $row["S$_"] = $columns[$_ - 1][$t] }
            [pscustomobject] $row
        }
    }
}

Describe 'Invoke-PanelAnalysis' {
    It "has plm's CD statistic, and the mean of the states' own low-frequency slopes" {
        $expected = (Get-Content (Join-Path $root 'tests/data/peers-systems.json') | ConvertFrom-Json).panel
        $states = Import-CointegrationData (Get-SharedFile 'panels/us-house-prices.csv') -XColumn Income -YColumn Price -GroupBy State -LogX -LogY
        $panel = $states | Invoke-PanelAnalysis -Draws 39 -Seed 1
        Assert-Close $expected.pesaranCdOfEachSeriesOwnResiduals $panel.CrossDependence.Statistic 1e-6
        $own = ($states | Get-RegressionFit -Estimator LowFrequency).ForEach({ $_.Terms[1].Estimate })
        Assert-Close ($own | Measure-Object -Average).Average $panel.MeanGroup[1].Estimate 1e-9
    }

    It 'knows the slope of copies of one series no better than that series does' {
        $one = New-Member 1
        $copies = 1..8 | ForEach-Object { $name = "copy$_"; $one | Select-Object @{ Name = 'Group'; Expression = { $name } }, Year, X, Y }
        $alone = $one | Get-RegressionFit -Estimator LowFrequency
        Assert-Close $alone.Terms[1].StandardError ($copies | Invoke-PanelAnalysis -Draws 19 -Seed 1).MeanGroup[1].StandardError 1e-9
    }

    It 'names the related series among others that start and end at other times' {
        $rows = @(1..3 | ForEach-Object { New-Member $_ 100 (1900 + 5 * $_) }) + (4..6 | ForEach-Object { New-Member $_ 80 -Unrelated })
        $panel = $rows | Invoke-PanelAnalysis -Draws 199 -Seed 1
        $panel.Members.Where({ $_.AdjustedRelationPValue -le 0.05 }).Group | Should -Be g1, g2, g3
        $panel.From, $panel.To | Should -Be 1905, 2029
        $panel.Reason | Should -Match 'need not be all'
    }

    It 'gives each member the p-value and the decision that it has alone' {
        $rows = @(1..3 | ForEach-Object { New-Member $_ 30 (1900 + 5 * $_) }) + (4..6 | ForEach-Object { New-Member $_ 50 -Unrelated })
        $members, $alone = ($rows | Invoke-PanelAnalysis -Seed 7).Members, ($rows | Invoke-CointegrationAnalysis -Seed 7)
        $members.RelationPValue | Should -Be $alone.RelationPValue
        $members.RelationShown | Should -Be $alone.RelationShown
    }

    It 'rejects a line for curves, and finds their turning point' {
        $rows = 1..6 | ForEach-Object { New-Member $_ } | Select-Object Group, Year, X, @{ Name = 'Y'; Expression = { $_.Y - 0.5 * $_.X * $_.X } }
        $panel = $rows | Invoke-PanelAnalysis -Model Linear, Quadratic -Draws 199 -Seed 1
        $panel.Models[0].FormRejected | Should -BeTrue
        $panel.SupportedModel | Should -Be Quadratic
        Assert-Close 1 $panel.Models[1].MeanGroupTurningPoint.X 0.2
        $rows | Invoke-PanelAnalysis -Draws 199 -Seed 1 -Quiet | Should -BeFalse
    }

    It 'takes copies of one series for no more than that series' {
        $one = New-Member 1 -Unrelated
        $copies = 1..8 | ForEach-Object { $name = "copy$_"; $one | Select-Object @{ Name = 'Group'; Expression = { $name } }, Year, X, Y }
        $panel = $copies | Invoke-PanelAnalysis -Draws 199 -Seed 1
        $panel.RelationPValue | Should -Be ($copies[0..119] | Invoke-PanelAnalysis -Draws 199 -Seed 1).RelationPValue
        $panel.Members.AdjustedRelationPValue | Should -Be (@(($copies[0..119] | Invoke-PanelAnalysis -Draws 199 -Seed 1).Members[0].AdjustedRelationPValue) * 8)
    }

    It 'takes no stationary y for a relation' {
        $rows = foreach ($seed in 1..5) {
            $noise = New-Member (50 + $seed) | ForEach-Object { $_.Y - $_.X }
            New-Member $seed | ForEach-Object { $_.Y = $noise[$_.Year - 1950]; $_ }
        }
        $panel = $rows | Invoke-PanelAnalysis -Draws 99 -Seed 1
        $panel.RelationShown | Should -BeFalse
        $panel.RelationPValue | Should -BeGreaterThan 0.05
    }

    It 'names the series that it leaves out' {
        $holed = New-Member 5
        $holed[9].Y = $null
        $panel = @(1..3 | ForEach-Object { New-Member $_ }) + (New-Member 4 12) + $holed | Invoke-PanelAnalysis -Draws 39 -ErrorAction Stop
        $panel.LeftOut | Should -Be g4, g5
        "$($panel.Notes)" | Should -Match 'g4.*12 points.*g5.*missing at 1959'
    }

    It 'takes terms and formulas' {
        $panel = 1..4 | ForEach-Object { New-Member $_ } | Invoke-PanelAnalysis -Formula 'a + b*x' -Trend Linear -BreakAt 1980 -Draws 39
        $panel.MeanGroup.Count, $panel.CommonEffects.Count | Should -Be 4, 2
    }

    It 'refuses one series' {
        Assert-Refused InvalidArgument { New-SlmSeries 50 | Invoke-PanelAnalysis } '-GroupBy'
        Assert-Refused TooFewPoints { New-Member 1 | Invoke-PanelAnalysis } 'at least 2'
    }

    It 'has an example' {
        (& (Join-Path $root 'examples/Panel.ps1') -ReportPath (Join-Path $TestDrive 'panel.html') 6> $null).RelationShown | Should -BeTrue
        Get-Content (Join-Path $TestDrive 'panel.html') -Raw | Should -Match 'slope under'
    }
}

Describe 'Invoke-CointegrationAnalysis on many series' {
    It 'warns once of chance findings' {
        $results = 1..40 | ForEach-Object { New-Member $_ 40 -Unrelated } | Invoke-CointegrationAnalysis -Alpha 0.2 -Draws 19 -Seed 1 -WarningVariable warnings
        @($warnings -match 'chance alone would give about').Count | Should -Be 1
        $results.Where({ $_.RelationShown }).AdjustedRelationPValue | Should -BeGreaterThan 0.2
    }

    It 'lets clear relations outlast the adjustment' {
        $results = 1..12 | ForEach-Object { New-Member $_ 100 } | Invoke-CointegrationAnalysis -Seed 1
        $results.AdjustedRelationPValue | Should -BeLessOrEqual 0.05
    }
}

Describe 'Find-RelatedPair' {
    BeforeAll { $wide = New-Wide 7 200 }

    It 'finds the one related pair, and says what chance gives' {
        $pairs = $wide | Find-RelatedPair -Seed 1
        $pairs.Count | Should -Be 28
        $pairs.Where({ $_.Reject }).ForEach({ $_.XName, $_.YName }) | Sort-Object | Should -Be S1, Twin
        "$($pairs[0].Notes)" | Should -Match 'Of 28 pairs, 1 stands out.*would pass \d+, and chance alone'
    }

    It "gives each pair Test-Cointegration's statistic and the least-squares slope, on the dates that both have" {
        $ragged = $wide | Select-Object *
        $ragged[0..49].ForEach({ $_.S2 = $null })
        $ragged[160..199].ForEach({ $_.S3 = $null })
        foreach ($pair in $ragged | Find-RelatedPair -Column S1, S2, S3, S4 -Draws 19) {
            $named = @{ XColumn = $pair.XName; YColumn = $pair.YName }
            $test = $ragged | Test-Cointegration @named -Lag 1
            $pair.N | Should -Be $test.N
            Assert-Close $test.Statistic $pair.Statistic 1e-8
            Assert-Close ($ragged | Get-RegressionFit @named).Terms[1].Estimate $pair.Slope 1e-9
            $pair.Statistic | Should -BeLessThan ($ragged | Test-Cointegration -XColumn $pair.YName -YColumn $pair.XName -Lag 1).Statistic
        }
    }

    It 'reads a long table as a wide one, on any number of threads' {
        $long = foreach ($name in 'Twin', 'S1', 'S2') { $wide | Select-Object @{ Name = 'Ticker'; Expression = { $name } }, Date, @{ Name = 'Close'; Expression = $name } }
        $long | Export-Csv ($file = Join-Path $TestDrive 'long.csv')
        Find-RelatedPair $file -Seed 1 -ThrottleLimit 1 | ConvertTo-Csv | Should -Be ($wide | Find-RelatedPair -Column Twin, S1, S2 -Seed 1 | ConvertTo-Csv)
    }

    It 'reports neither constants, copies nor stationary series' {
        $odd = $wide | Select-Object Date, S2, S3, @{ Name = 'Flat'; Expression = { 1 } }, @{ Name = 'Cents'; Expression = { 100 * $_.S2 } }, @{ Name = 'Noise'; Expression = { $_.Twin - $_.S1 } }
        $pairs = $odd | Find-RelatedPair -Seed 1 -WarningVariable warnings
        $pairs.Where({ 'Noise' -in $_.XName, $_.YName }).AdjustedPValue | Should -Be 1, 1, 1
        $pairs.Where({ 'Noise' -notin $_.XName, $_.YName }).ForEach({ 'S3' -in $_.XName, $_.YName }) | Should -Be $true, $true
        "$warnings" | Should -Match 'Left out Flat.*S2 and Cents.*stationary.*Noise'
    }

    It 'pipes its pairs into the analysis and the monitor, also after Clixml' {
        $pair = Find-RelatedPair $rates -Top 1 -Seed 1
        $result = $pair | ConvertTo-CliXml | ConvertFrom-CliXml | Invoke-CointegrationAnalysis -Draws 39 -Seed 1
        $result.Group, $result.N | Should -Be "$($pair.YName) on $($pair.XName)", 729
        ($pair | New-RelationMonitor (Join-Path $TestDrive 'pair.json') -Horizon 12 -Draws 39).Group | Should -Be $result.Group
    }

    It 'shows no relation in a pair that did not stand out, whichever cmdlet is asked' {
        $table = New-Wide 30 120
        $pairs = $table | Find-RelatedPair -Column S* -Top 6 -Seed 1
        $pairs.Reject | Should -Not -Contain $true
        $bare = $pairs | ForEach-Object { $table | Test-Cointegration -XColumn $_.XName -YColumn $_.YName -Seed 1 }
        $bare.RelationShown | Should -Contain $true

        $saved = $pairs | ConvertTo-CliXml | ConvertFrom-CliXml
        $analyses = $saved | Invoke-CointegrationAnalysis -Seed 1
        $analyses.Outcome | Should -Not -Contain Supported
        $results = $analyses + ($pairs | Test-Cointegration -Seed 1) + ($pairs | Get-RegressionFit) + ($pairs | Get-ErrorCorrection -Seed 1)
        $results.RelationShown | Should -Be (@($false) * 24)
        ($pairs | Get-RelationRegime -Seed 1).RelationShown | Should -Not -Contain $true
        ($pairs | New-RelationMonitor (Join-Path $TestDrive 'chance.json') -Horizon 12 -Draws 39 -Seed 1).HistoryShowsRelation | Should -Be (@($false) * 6)
        Assert-Refused TooFewPoints { $pairs | Invoke-PanelAnalysis -Draws 19 } 'did not stand out'
    }

    It 'refuses too many series, too few, and too few draws' {
        Set-Content ($file = Join-Path $TestDrive 'many.csv') ((1..4001).ForEach({ "c$_" }) -join ','), ((1..4001).ForEach({ "$_.5" }) -join ','), ((1..4001).ForEach({ "$_.7" }) -join ',')
        Assert-Refused LimitExceeded { Find-RelatedPair $file } '4000'
        Assert-Refused NoData { $wide | Find-RelatedPair -Column S1 } 'at least 2'
        Assert-Refused InvalidArgument { $wide | Find-RelatedPair -Draws 10 } 'Draws'
    }
}
