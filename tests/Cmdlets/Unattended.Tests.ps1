BeforeAll { . $PSScriptRoot/WatchFeed.ps1 }

Describe 'A watch' {
    BeforeEach { . $beginWatch }

    Context 'far from its relation' {
        It 'is Outside from the third point, until one returns' {
            $doubled = Get-Row (200..203) { $args[0] -lt 203 ? 150 : 0 }
            $statuses = $doubled | ForEach-Object { $_ | Watch-Relation @watch }
            $statuses | Get-Brief | Should -Be 'Stable 0', 'Stable 0', 'Outside 1', 'Stable 0'
            $statuses[2].OutsideSince | Should -Be $start.AddDays(200)
        }

        It 'notes a spell between two runs' {
            "$((Get-Row (200..209) { $args[0] -lt 204 ? 150 : 0 } | Watch-Relation @watch).Notes)" | Should -Match "Outside from $($calm[200].Date) to $($calm[203].Date)"
        }

        It 'is not blinded by a misdated row, and still takes corrections' {
            $null = $calm[0..199] + (Get-Row 390, 391) | Watch-Relation @watch
            Get-Row (0..202) { $args[0] -ge 200 ? 150 : 0 } | Watch-Relation @watch | Get-Brief | Should -Be 'Outside 1'
            $calm | Watch-Relation @watch | ForEach-Object { $_.RevisedRows, $_.ExitCode } | Should -Be 3, 0
        }

        It 'is not Outside once a point returns after a holiday' {
            Get-Row (200, 201, 202, 204) { $args[0] -lt 204 ? 150 : 0 } | Watch-Relation @watch | Get-Brief | Should -Be 'Stable 0'
        }

        It 'is not blinded by a restart after a misdated row' {
            $null = $calm[0..199] + (Get-Row 390) | Watch-Relation @watch -RestartAt $calm[100].Date
            (Get-Row (0..210) { $args[0] -ge 200 ? 150 : 0 } | Watch-Relation @watch).ExitCode | Should -Be 1
        }

        It 'follows a new basis when the source has withdrawn the latest row' {
            $rows = $broken[0..198] + $broken[200..279] | Select-Object Date, X, @{ Name = 'Y'; Expression = { 0.99 * $_.Y } }
            $rows | Watch-Relation @watch | ForEach-Object { $_.NewRows, $_.Status } | Should -Be 80, 'Alarm'
        }

        It 'leaves out a row that leaps past today' {
            $rows = (0..199).ForEach({ $row = Get-Row $_; $row.Date = (Get-Date).AddDays($_ - ($_ -lt 199 ? 200 : 150)).ToString('yyyy-MM-dd'); $row })
            $null = $rows[0..150] | Watch-Relation @watch -Force
            ($rows | Watch-Relation @watch).N | Should -Be 199
        }

        It 'keeps a -Limit that was once given' {
            $null = Update-RelationMonitor $state -Limit 500
            Get-Row (200..202) { 150 } | Watch-Relation @watch | Get-Brief | Should -Be 'Stable 0'
        }

        It 'judges points beyond its horizon' {
            $null = $calm[0..199] | Watch-Relation @watch -Force -Horizon 10
            $calm[0..229] | Watch-Relation @watch | Get-Brief | Should -Be 'Expired 2'
            $broken | Watch-Relation @watch | Get-Brief | Should -Be 'Alarm 1'
        }
    }

    Context 'over its life' {
        It 'runs on without -Horizon' {
            $status = 0..699 | ForEach-Object { $n = 399 - [math]::Abs(399 - $_); $row = Get-Row $n; $row.Date = $start.AddDays($_).ToString('yyyy-MM-dd'); $row } | Watch-Relation @watch
            $status.Status, $status.N, $status.Remaining, $status.FalseAlarmSpan | Should -Be 'Stable', 700, $null, 250
        }

        It 'takes the longest -Horizon' {
            $null = $calm[0..199] | Watch-Relation @watch -Force -Horizon 1000000
            $broken | Watch-Relation @watch | ForEach-Object { $_.ExitCode, $_.Remaining } | Should -Be 1, 999920
        }

        It 'dates the change from its status, <_>' -ForEach 'live', 'saved' {
            $status = $broken | Watch-Relation @watch
            if ($_ -eq 'saved') { $status | Export-Clixml "$folder/status.xml"; $status = Import-Clixml "$folder/status.xml" }
            ($status | Get-RelationRegime -Seed 1)[-1].From | Should -Be $start.AddDays(230)
        }

        It 'goes on from a restart that stays in the job, and keeps the record' {
            $alarm = ($broken[0..254] | Watch-Relation @watch).AlarmTime
            $watch.RestartAt = $broken[230].Date
            $statuses = 254, 279, 399 | ForEach-Object { Get-Row (0..$_) $shift | Watch-Relation @watch }
            $statuses.Status | Should -Be 'Learning', 'Stable', 'Stable'
            $statuses[0].ExitCode, $statuses[-1].ExitCode, $statuses[-1].N | Should -Be 3, 0, 170
            $statuses[-1].Restarts + $statuses[-1].EarlierAlarms | Should -Be $start.AddDays(230), $alarm
            (Get-Content $state -Raw | ConvertFrom-Json).Content.Series.Points.Y.Count | Should -Be 400
            $statuses | Export-CointegrationReport "$folder/watch.html" -PassThru | Get-Content -Raw | Should -Match '(?s)Learning.*Restarted at 2000-08-18'
        }

        It 'does not hide a second alarm behind the same restart' {
            $watch.RestartAt = $broken[230].Date
            $null = $broken | Watch-Relation @watch
            Get-Row (0..399) { (& $shift $args[0]) + ($args[0] -ge 330 ? 30 : 0) } | Watch-Relation @watch | Get-Brief | Should -Be 'Alarm 1'
        }

        It 'restarts only the series of a panel whose status is piped in' {
            $statuses = (Get-Row (0..399) -Group calm) + (Get-Row (0..399) $shift -Group broken) | Watch-Relation @watch -Force
            $after = $statuses | Where-Object Status -EQ Alarm | Update-RelationMonitor $state -RestartAt $broken[230].Date
            $after.ForEach({ "$($_.Status) $($_.N)" }) | Should -Be 'Stable 400', 'Stable 170'
        }

        It 'restarts nothing if no status is piped in' {
            Update-RelationMonitor $state | Where-Object Status -EQ Alarm | Update-RelationMonitor $state -RestartAt $calm[190].Date | ForEach-Object { $_.Status, $_.Restarts.Count } | Should -Be 'Error', 0
        }

        It 'refuses a restart after its latest point, and still takes the rows' {
            Assert-Refused InvalidTime { $broken | Update-RelationMonitor $state -RestartAt 2030 } 'after the latest point'
            Update-RelationMonitor $state | Get-Brief | Should -Be 'Alarm 1'
        }

        It 'does not restart again when the row of that time comes late' {
            $watch.RestartAt = $broken[230].Date
            $null = $broken[0..229] + $broken[231..279] | Watch-Relation @watch
            Get-Row (0..399) { (& $shift $args[0]) + ($args[0] -ge 330 ? 30 : 0) } | Watch-Relation @watch | ForEach-Object { $_.Status, $_.Restarts.Count } | Should -Be 'Alarm', 1
        }

        It 'judges a large delivery that ends its learning' {
            $watch.RestartAt = $broken[230].Date
            $null = $broken[0..239] | Watch-Relation @watch
            Get-Row (0..399) { (& $shift $args[0]) + ($args[0] -ge 330 ? 30 : 0) } | Watch-Relation @watch | Get-Brief | Should -Be 'Alarm 1'
        }

        It 'runs on after an expiry, also from the time of an earlier restart' {
            $null = Update-RelationMonitor $state -RestartAt $calm[0].Date -Horizon 10
            $calm | Watch-Relation @watch -RestartAt $calm[0].Date -Horizon 10 | Get-Brief | Should -Be 'Expired 2'
            Update-RelationMonitor $state -RestartAt $calm[0].Date | Get-Brief | Should -Be 'Stable 0'
        }

        It 'restarts twice from its status, with a dummy and seasons' {
            $rows = (0..199).ForEach({ [pscustomobject]@{ Month = $start.AddMonths($_).ToString('yyyy-MM'); X = $calm[$_].X; Y = $calm[$_].Y; D = [int] ($_ -ge 40) } })
            $null = $rows | Watch-Relation @watch -Force -ControlColumn D -Seasonal
            $statuses = 60, 199 | ForEach-Object { Update-RelationMonitor $state | Update-RelationMonitor $state -RestartAt $rows[$_].Month }
            $statuses.N + $statuses[1].Status | Should -Be 140, 1, 'Learning'
        }

        It 'keeps the alarm of a group that joins while a restart stays in the job' {
            $null = Get-Row (0..199) -Group a | Watch-Relation @watch -Force -RestartAt $calm[50].Date
            $later = (Get-Row (0..279) -Group a) + (Get-Row (0..279) $shift -Group c)
            1, 2 | ForEach-Object { $later | Watch-Relation @watch -RestartAt $calm[50].Date | Get-Brief | Should -Be 'a Stable 1', 'c Alarm 1' }
        }

        It 'takes up a new group, and goes on without one that is excluded' {
            $null = (Get-Row (0..199) -Group a) + (Get-Row (0..199) -Group b) | Watch-Relation @watch -Force
            $later = (Get-Row (0..279) -Group a) + (Get-Row (0..279) -Group c)
            $later | Watch-Relation @watch | Get-Brief | Should -Be 'a Stable 2', 'b Error 2', 'c Stable 2'
            "$problems" | Should -Match '-Exclude'
            $null = Update-RelationMonitor $state -Exclude B
            $later | Watch-Relation @watch | Get-Brief | Should -Be 'a Stable 0', 'c Stable 0'
            (Update-RelationMonitor $state -Exclude @()).N | Should -Be 280, 200, 280
        }

        It 'finds a series stale that has stopped while the others go on' {
            $rows = 0..99 | ForEach-Object { $n = $_; ($n -lt 80 ? 'live', 'dead' : 'live') | ForEach-Object { [pscustomobject]@{ Group = $_; Month = $start.AddMonths($n).ToString('yyyy-MM'); X = $calm[$n].X; Y = $calm[$n].Y } } }
            $rows | Watch-Relation @watch -Force | ForEach-Object { $_.Stale, $_.ExitCode } | Should -Be $false, 2, $true, 2
        }

        It 'passes no assertion on a delivery that is empty, or lacks a series' {
            $null = (Get-Row (0..199) -Group a) + (Get-Row (0..199) -Group b) | New-RelationMonitor $state -Force -Draws 99
            @() | Update-RelationMonitor $state | Get-Brief | Should -Be 'a Error 2', 'b Error 2'
            Assert-Refused AssertionFailed { Get-Row (0..279) -Group a | Update-RelationMonitor $state | Assert-Relation } 'b: Expected'
        }

        It 'exits with 3 for white noise, in the words of the analysis, unless the relation is known' {
            $noise = New-SlmSeries 280 -D 0 -ErrorAR 0 -Sigma 1 -Seed 5
            $rows = (0..279).ForEach({ $row = Get-Row $_; $row.Y = $noise[$_].Y - $noise[$_].X; $row })
            foreach ($status in ($rows | Watch-Relation @watch -Force), ($rows | New-RelationMonitor "$folder/new.json" -Seed 1)) {
                $status.ExitCode | Should -Be 3
                "$($status.Notes)" | Should -Match 'no long-run relation to find'
            }
            ($rows | Watch-Relation @watch -KnownRelation).ExitCode, (Update-RelationMonitor $state).ExitCode | Should -Be 0, 0
        }

        It 'finds rows overdue when none has come for long, and not once some do' {
            # A file of an earlier release does not say when rows last came, so that is when it was written.
            $stored = Copy-Item "$root/tests/data/monitor-v2.json" $state -PassThru
            $money = Import-CointegrationData "$root/examples/data/statsmodels-danish.csv" -XColumn lry -YColumn lrm -ControlColumn ibo, ide
            $stored.LastWriteTime = (Get-Date).AddYears(-1)
            $statuses = 20, 20, 55 | ForEach-Object { $money | Select-Object -First $_ | Watch-Relation $state }
            $statuses.Stale + $statuses[1].ExitCode | Should -Be $true, $true, $false, 2
        }

        It 'calibrates each series of a first run as if alone' {
            $long, $young = (Get-Row (0..279) $shift -Group long), (Get-Row (220..279) -Group young)
            $together = $long + $young | Watch-Relation @watch -Force
            $alone = $long, $young | ForEach-Object { $_ | Watch-Relation @watch -Force }
            $together.Status | Should -Be 'Alarm', 'Stable'
            $together.Detector | Should -Be $alone.Detector
        }
    }
}

Describe 'Assert-Relation' {
    It 'fails for a frozen feed' {
        $frozen = $calm + (Get-Row (280..310) | ForEach-Object { $_.X, $_.Y = $calm[-1].X, $calm[-1].Y; $_ })
        Assert-Refused AssertionFailed { $frozen | Assert-Relation } "frozen since $($calm[-1].Date)"
    }

    It 'fails for a pair whose held-out points raise an alarm, as they do in a monitor' {
        $pair = $broken | Find-RelatedPair -HoldOutFrom $calm[200].Date -Draws 99 -Seed 1
        $null = $pair | New-RelationMonitor "$TestDrive/pair.json" -Draws 39
        $pair.HeldOutStatus, ($broken | Update-RelationMonitor "$TestDrive/pair.json").Status | Should -Be 'Alarm', 'Alarm'
        Assert-Refused AssertionFailed { $pair | Assert-Relation } 'held-out points give Alarm'
    }
}
