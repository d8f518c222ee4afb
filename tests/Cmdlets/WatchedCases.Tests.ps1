BeforeAll { . $PSScriptRoot/WatchFeed.ps1 }

Describe 'The monthly oil prices, from a history in which they were a quarter as high' {
    It 'ring in 2011, <Name>' -ForEach @(@{ Name = 'in dollars'; Log = $false }, @{ Name = 'in logarithms'; Log = $true }) {
        $path, $oil = "$TestDrive/oil-$Log.json", (Import-CointegrationData -Sample Oil -From 1995 -To 2011 -LogX:$Log -LogY:$Log)
        $null = $oil[0..107] | New-RelationMonitor $path -Seed 1
        $statuses = $oil[108..203] | ForEach-Object { $_ | Update-RelationMonitor $path }
        $statuses.Where({ $_.ExitCode -eq 1 })[0].Time | Should -BeLike '2011-*'
    }
}

Describe 'A peg' {
    It '<Group> exits with 1 within five trading days of its end' -ForEach @(
        @{ Group = 'CHF-EUR'; End = '2015-01-15' }, @{ Group = 'GBP-DEM'; End = '1992-09-16' }
        @{ Group = 'SEK-DEM'; End = '1992-11-19' }, @{ Group = 'THB-USD'; End = '1997-07-02' }
    ) {
        $days = Import-CointegrationData (Get-SharedFile 'cases/changes/pegs-ended.csv.gz') -XColumn anchor -YColumn pegged -LogX -LogY -Group $Group
        $last = $days.Where({ $_.Time -lt [datetime] $End }).Count
        $null = $days[0..($last - 100)] | Watch-Relation "$TestDrive/$Group.json" -Seed 1
        $status = $days[0..($last + 5)] | Watch-Relation "$TestDrive/$Group.json"
        $status.ExitCode | Should -Be 1
        $status.OutsideSince | Should -Not -BeNullOrEmpty -Because 'an earlier alarm alone would say nothing of the end'
    }

    It 'that has ended is not refitted until it is Stable again' {
        $days = Import-CointegrationData (Get-SharedFile 'cases/changes/pegs-ended.csv.gz') -XColumn anchor -YColumn pegged -LogX -LogY -Group CHF-EUR
        $null = $days[0..799] | Watch-Relation "$TestDrive/franc.json" -KnownRelation -Draws 39
        ($days | Watch-Relation "$TestDrive/franc.json").Status | Should -Be Alarm
    }

    It 'that held, and is known, rings or fails an assertion in at most 3 of 29 years' {
        $years = Import-CointegrationData (Get-SharedFile 'cases/changes/peg-hong-kong.csv.gz') -XColumn anchor -YColumn pegged -LogX -LogY | Group-Object { $_.Time.Year }
        $bad = 5..33 | Where-Object {
            $null = $years[($_ - 5)..($_ - 1)].Group | Watch-Relation "$TestDrive/hkd.json" -KnownRelation -Force -Draws 39 -Seed 1
            try { $years[$_].Group | Watch-Relation "$TestDrive/hkd.json" | Assert-Relation } catch { $true }
        }
        @($bad).Count | Should -BeLessOrEqual 3
    }

    It 'that is known is measured in at least a third of a step of y' {
        $tight = (0..199).ForEach({ $row = Get-Row $_; $row.Y = $row.X + ($row.Y - $row.X) / 1000; $row })
        $status = $tight | New-RelationMonitor "$TestDrive/tight.json" -KnownRelation -Draws 39
        $step = ((1..199).ForEach({ $tight[$_].Y - $tight[$_ - 1].Y }) | Measure-Object -StandardDeviation).StandardDeviation
        Assert-Close ($step / 3) ($status.Residual / $status.ZScore) (0.005 * $step)
    }
}
