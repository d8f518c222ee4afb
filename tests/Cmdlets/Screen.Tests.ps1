BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-PairName { process { ($_.XName, $_.YName | Sort-Object) -join ' ' } }
}

Describe 'Find-RelatedPair' {
    It 'finds a pair beside <File>, and names that column' -ForEach @(
        @{ File = 'one-tick'; Trouble = 'jumps at' }
        @{ File = 'delisted'; Trouble = 'stays at' }
        @{ File = 'backfill'; Trouble = 'stays at' }
        @{ File = 'stablecoin'; Trouble = 'looks stationary' }
    ) {
        $found = Find-RelatedPair (Get-FaultFile "many/$File.csv.gz") -Log -Seed 1 -WarningVariable warnings | Where-Object Reject
        $found | Get-PairName | Should -Be 'S00 TWIN'
        $found.AdjustedPValue | Should -BeLessOrEqual 0.01
        "$warnings" | Should -Match "S05\S* $Trouble"
    }

    It 'judges a series on the dates that it shares with the other' {
        $pairs = Find-RelatedPair (Get-FaultFile 'many/takeover.csv.gz') -Log -Seed 1 -WarningVariable warnings
        $pairs.Where({ $_.Reject }) | Get-PairName | Should -Be 'S00 TWIN'
        "$warnings" | Should -Match 'S05'
    }

    It "gives the import's note on a split" {
        $file = Get-FaultFile 'many/split.csv.gz'
        $null = Import-CointegrationData $file -XColumn TWIN -LogX | Test-UnitRoot -WarningVariable expected
        $null = Import-CointegrationData $file -XColumn TWIN -LogX -WarningVariable +expected
        $null = Find-RelatedPair $file -Log -Draws 19 -WarningVariable warnings
        $expected.Message | Should -BeLike '*jumps at*'
        $warnings.Message | Should -Contain $expected[0].Message
    }

    It 'sets coins beside shares on their common dates' {
        $pairs = Find-RelatedPair (Get-FaultFile 'many/crypto.csv.gz') -Log -Seed 1
        $pairs.Where({ $_.Reject }) | Get-PairName | Sort-Object | Should -Be 'BITO BTC', 'S00 TWIN'
        'BITO BTC', 'BTC ETH' | ForEach-Object { $name = $_; $pairs.Where({ ($_ | Get-PairName) -eq $name }).N } | Should -Be 500, 700
    }

    It 'reports no independent trends' {
        (Find-RelatedPair (Get-FaultFile 'many/trends.csv') -Seed 1 -WarningVariable warnings).Reject | Should -Not -Contain $true
        "$warnings" | Should -Match 'stationary around a trend'
    }

    It 'warns of too few draws' {
        $null = Find-RelatedPair (Join-Path $root 'examples/data/us-rates.csv') -Draws 49 -Alpha 0.01 -WarningVariable warnings
        "$warnings" | Should -Match 'too few draws to resolve Alpha = 0.01'
    }
}

Describe 'A screen of walks and one twin' {
    BeforeAll {
        function New-Wide([scriptblock] $Odd, [int] $Seed = 1) {
            $walks = 1..12 | ForEach-Object { , (New-SlmSeries 400 -D 0 -ErrorAR 0.85 -Sigma 0.5 -Seed (100 * $Seed + $_)) }
            foreach ($t in 0..399) {
                $row = [ordered]@{ Date = ([datetime] '2020-01-01').AddDays($t); Twin = 100 + $walks[0][$t].Y }
                0..10 | ForEach-Object { $row["S$_"] = 100 + $walks[$_][$t].X }
                $row.Odd = & $Odd $t $walks[11][$t]
                [pscustomobject] $row
            }
        }
    }

    It 'gives the twin the same AdjustedPValue beside <Name>' -ForEach @(
        @{ Name = 'a price that is 0 for three days'; Odd = { param($Row, $Own) $Row -in 200..202 ? 0 : 40 + $Own.X } }
        @{ Name = 'a bent trend'; Odd = { param($Row, $Own) [math]::Log(20 + $Row) + $Own.Shock / 20 } }
    ) {
        $rows = New-Wide $Odd
        $alone = ($rows | Select-Object -ExcludeProperty Odd | Find-RelatedPair -Seed 1)[0]
        $beside = $rows | Find-RelatedPair -Seed 1 | Where-Object { ($_ | Get-PairName) -eq 'S0 Twin' }
        $alone.Reject | Should -BeTrue
        $beside.AdjustedPValue | Should -Be $alone.AdjustedPValue
    }

    It 'does not test a series on dates on which it is constant' {
        foreach ($seed in 1..6) {
            $rows = New-Wide { param($Row, $Own) if ($Row -ge 355) { $Own.X } } $seed | Select-Object Date, S1, S2, Odd
            $rows[351..399].ForEach({ $_.S1 = $rows[350].S1 })
            $rows | Find-RelatedPair -Draws 19 | Get-PairName | Should -Not -Contain 'Odd S1'
        }
    }

    It 'tells the next cmdlet which points it dropped' {
        $rows = New-Wide { 0 } | Select-Object Date, S0, Twin
        $rows[280..399].ForEach({ $_.Twin = 90 })
        "$(($rows | Find-RelatedPair -Draws 19 | Get-RegressionFit).Notes)" | Should -Match 'stays at 90'
    }
}

Describe 'A screened pair' {
    BeforeAll {
        $pairs = Find-RelatedPair -Sample ExchangeRates -Log -Draws 19 -Seed 1
        $fit = $pairs[0] | Get-RegressionFit
    }

    It 'has the line and the latest z-score of its fit' {
        Assert-Close $fit.Coefficients[0] $pairs[0].Intercept 1e-9
        Assert-Close ($fit.Residuals[-1] / [math]::Sqrt($fit.ResidualSumOfSquares / ($fit.N - 2))) $pairs[0].ZScore 1e-9
        $pairs[0].Time | Should -Be '2022-09'
    }

    It 'has the numbers of its monitor' {
        $status = $pairs[0] | New-RelationMonitor "$TestDrive/pair.json" -Draws 39 -Seed 1
        'Intercept', 'Slope', 'ZScore' | ForEach-Object { Assert-Close $pairs[0].$_ $status.$_ 1e-9 }
    }

    It 'has a plot of its spread' {
        $pairs[0] | Export-CointegrationPlot "$TestDrive/spread.svg" -PassThru | Get-Content -Raw | Should -Match '2 standard deviations.*Latest: z = '
    }

    It 'is in a report only if it is among the best' {
        $html = $pairs | Export-CointegrationReport "$TestDrive/pairs.html" -PassThru | Get-Content -Raw
        $html | Should -Match 'the first 25 of 120'
        [regex]::Matches($html, '<section').Count | Should -Be 25
    }
}

Describe 'A screen against one series' {
    BeforeAll { $screen = @{ Sample = 'ExchangeRates'; Log = $true; Seed = 1 } }

    It 'has just its pairs, with the numbers of the whole screen, and a smaller allowance' {
        $whole = Find-RelatedPair @screen | Where-Object { 'NZD' -in $_.XName, $_.YName } | Sort-Object Statistic
        $own = Find-RelatedPair @screen -Against nzd -WarningVariable warnings | Sort-Object Statistic
        $own.ForEach({ "$_ $($_.PValue)" }) | Should -Be $whole.ForEach({ "$_ $($_.PValue)" })
        0..14 | ForEach-Object { Assert-Close $whole[$_].Statistic $own[$_].Statistic 1e-9 }
        ($own.AdjustedPValue | Sort-Object)[0] | Should -BeLessThan ($whole.AdjustedPValue | Sort-Object)[0]
        "$warnings" | Should -Match 'Of 15 pairs'
    }

    It 'adds that series to those of -Column' {
        Find-RelatedPair -Sample Rates -Column GS1, GS10 -Against TB3MS | Get-PairName | Sort-Object | Should -Be 'GS1 TB3MS', 'GS10 TB3MS'
    }

    It 'takes a group of a long table, and says why one is not there' {
        $long = foreach ($seed in 1..4) { New-SlmSeries ($seed -lt 4 ? 60 : 9) -Seed $seed | Select-Object Time, X, @{ n = 'Group'; e = { "S$seed" } } }
        $long | Find-RelatedPair -Against S2 | Get-PairName | Sort-Object | Should -Be 'S1 S2', 'S2 S3'
        Assert-Refused ColumnNotFound { $long | Find-RelatedPair -Against S4 } 'Left out S4'
    }
}

Describe 'A screen with a hold-out' {
    BeforeAll {
        $screen = @{ Sample = 'ExchangeRates'; Log = $true; Draws = 39; Seed = 1 }
        $pairs = Find-RelatedPair @screen -HoldOutFrom 2010

        # Twin follows Base with an error whose standard deviation is 1.15, and Gone ends before the hold-out.
        function Find-Twin([scriptblock] $Added) {
            $gone = (New-SlmSeries 300 -D 0 -Seed 2).X
            New-SlmSeries 400 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1 |
                ForEach-Object { [pscustomobject]@{ Time = $_.Time; Base = $_.X; Twin = $_.Y + (& $Added $_.Time); Gone = $gone[$_.Time - 1] } } |
                Find-RelatedPair -HoldOutFrom 301 -Seed 1
        }
    }

    It 'is the screen of the earlier points alone' {
        $table = { $input | ConvertTo-CointegrationTable | Select-Object -ExcludeProperty HeldOut* | ConvertTo-Csv }
        $earlier = Find-RelatedPair @screen -To 2009
        $pairs | & $table | Should -Be ($earlier | & $table)
        $earlier[0].HeldOutShare, $earlier[0].HeldOutStatus | Should -Be $null, $null
        ($pairs[0] | Get-RegressionFit).To | Should -Be '2009-12'
    }

    It 'has the share that a count of the imported points gives' {
        foreach ($pair in $pairs[0..4]) {
            $points = Import-CointegrationData -Sample ExchangeRates -XColumn $pair.XName -YColumn $pair.YName -LogX -LogY -From 2010
            $fit = $pair | Get-RegressionFit -Estimator LeastSquares -Seasonal:$false
            $band = 2 * [math]::Sqrt($fit.ResidualSumOfSquares / ($fit.N - 2))
            Assert-Close ($points.Where({ [math]::Abs($_.Y - $pair.Intercept - $pair.Slope * $_.X) -le $band }).Count / $points.Count) $pair.HeldOutShare 1e-12
        }
    }

    It 'says <Status> of <Name>' -ForEach @(
        @{ Status = 'Stable'; Name = 'a pair that holds'; Added = { 0 } }
        @{ Status = 'Alarm'; Name = 'one that parts'; Added = { 8 * ($args[0] -gt 320) } }
        @{ Status = 'Outside'; Name = 'one whose last three points are far off'; Added = { 12 * ($args[0] -gt 397) } }
    ) {
        (Find-Twin $Added)[0].HeldOutStatus | Should -Be $Status
    }

    It 'has no value for a pair without later points' {
        $twin, $gone, $null = Find-Twin { 0 }
        $twin.HeldOutShare | Should -BeGreaterThan 0.85
        $gone.HeldOutShare, $gone.HeldOutStatus | Should -Be $null, $null
        Assert-Refused InvalidTime { Find-RelatedPair @screen -HoldOutFrom 2030 } 'nothing is held out'
    }

    It 'shows it everywhere, also after Clixml' {
        foreach ($pair in $pairs[0], ($pairs[0] | ConvertTo-CliXml | ConvertFrom-CliXml)) {
            $pair | Out-String -Width 60 | Should -Match "(?s)HeldOutShare HeldOutStatus.*$('{0:G2}' -f $pairs[0].HeldOutShare) $($pairs[0].HeldOutStatus)"
            ($pair | ConvertTo-CointegrationTable).HeldOutShare | Should -Be $pairs[0].HeldOutShare
            $pair | Export-CointegrationReport "$TestDrive/held.md" -Force -PassThru | Get-Content -Raw | Should -Match "Held-out status . $($pairs[0].HeldOutStatus)"
            $pair | Export-CointegrationReport "$TestDrive/held.html" -Force -PassThru | Get-Content -Raw | Should -Match '(?s)Held out: 153 points.*held out from 2010-01'
        }
    }
}

Describe 'The monitor of a screened pair' {
    BeforeAll {
        $wide = Join-Path $root 'examples/data/us-rates.csv'
        $screen = @{ Log = $true; From = 1985; Draws = 39; Seed = 1 }
        $pair = Find-RelatedPair $wide -Column TB3MS, TB6MS -To 2000 @screen
        $null = $pair | New-RelationMonitor "$TestDrive/start.json" -Draws 39 -Seed 1
        $rows = (Import-Csv $wide).Where({ $_.Month -lt '2002' })
        $long = $rows | ForEach-Object { foreach ($name in 'TB3MS', 'TB6MS', 'GS1') { [pscustomobject]@{ Month = $_.Month; Ticker = $name; Close = $_.$name } } }
        $last = $rows[-1]
        $residual = [math]::Log($last.($pair.YName)) - $pair.Intercept - $pair.Slope * [math]::Log($last.($pair.XName))
    }

    BeforeEach { $state = Copy-Item "$TestDrive/start.json" "$TestDrive/$([guid]::NewGuid()).json" -PassThru }

    It 'takes the next delivery as <Name>' -ForEach @(
        @{ Name = 'the rows of the file'; Read = { $rows } }
        @{ Name = 'its last rows'; Read = { $rows[-12..-1] } }
        @{ Name = 'an import in logs'; Read = { Import-CointegrationData $wide -XColumn $pair.XName -YColumn $pair.YName -LogX -LogY -From 1985 -To 2001 } }
        @{ Name = 'an import in levels, the other way round'; Read = { Import-CointegrationData $wide -XColumn $pair.YName -YColumn $pair.XName -To 2001 } }
        @{ Name = 'rows with their columns named'; Read = { $rows }; With = @{ XColumn = 'TB6MS'; YColumn = 'TB3MS' } }
        @{ Name = 'a long table'; Read = { $long }; With = @{ GroupBy = 'Ticker' } }
        @{ Name = 'a whole screen'; Read = { Find-RelatedPair $wide -To 2001 @screen } }
        @{ Name = 'a screen whose last pair is another'; Read = { Find-RelatedPair $wide -To 2001 @screen | Select-Object -Last 1 } }
        @{ Name = 'a saved pair'; Read = { Find-RelatedPair $wide -Column TB3MS, TB6MS -To 2001 @screen | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $options = $With ?? @{}
        $status = & $Read | Update-RelationMonitor $state @options -ErrorAction Stop
        $status.NewRows, $status.RevisedRows | Should -Be 12, 0
        Assert-Close $residual $status.Residual 1e-9
    }

    It 'refuses a file that lacks its series' {
        Assert-Refused GroupNotFound { $rows | Select-Object Month, GS1, GS5 | Update-RelationMonitor $state } "It watches: '$pair'"
    }
}
