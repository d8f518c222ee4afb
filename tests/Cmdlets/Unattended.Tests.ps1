BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 400 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1
    $start = [datetime] '2000-01-01'

    # A line, from which y departs by whatever the block gives for the row's number.
    function Get-Row([int[]] $Numbers, [scriptblock] $Added = { 0 }, [string] $Group) {
        foreach ($n in $Numbers) {
            $row = [ordered]@{ Date = $start.AddDays($n).ToString('yyyy-MM-dd'); X = [math]::Round($series[$n].X + 100, 2); Y = [math]::Round($series[$n].Y + 150 + (& $Added $n), 2) }
            if ($Group) { $row.Group = $Group }
            [pscustomobject] $row
        }
    }

    function Get-Brief { process { "$($_.Group) $($_.Status) $($_.ExitCode)".Trim() } }

    $shift = { $args[0] -ge 230 ? 12 : 0 }
    $calm, $broken = (Get-Row (0..279)), (Get-Row (0..279) $shift)
}

Describe 'A watch' {
    BeforeEach {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
        $state = "$folder/state.json"
        $watch = @{ Path = $state; LogPath = "$folder/log.csv"; Draws = 99; Seed = 1; ErrorAction = 'SilentlyContinue'; ErrorVariable = 'problems' }
        $first = $calm[0..199] | Watch-Relation @watch
    }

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

    Context 'in alarm' {
        BeforeEach {
            $alarm = ($broken | Watch-Relation @watch).AlarmTime
            $held = Get-Content $state -Raw
        }

        It 'keeps its points and its alarm on <Name>' -ForEach @(
            @{ Name = 'a file cut inside a number'; Text = { (($broken[0..99] | ConvertTo-Csv -UseQuotes Never) -join "`n") -replace '\d\.?\d*$', '' -replace '(?<=,\d)\d*$', '' } }
            @{ Name = 'a file cut inside its last number'; Text = { (($broken | ConvertTo-Csv -UseQuotes Never) -join "`n") -replace '\d(\.\d*)?$', '' } }
            @{ Name = 'an older file with other values'; Text = { $calm[0..269] | ConvertTo-Csv } }
            @{ Name = 'an older file on another basis'; Text = { $calm[0..199] | Select-Object Date, X, @{ Name = 'Y'; Expression = { 2 * $_.Y } } | ConvertTo-Csv } }
            @{ Name = 'an older file with a row of the year 2202'; Text = { $calm[0..269] | ConvertTo-Csv; '2202-01-01,100,150' } }
            @{ Name = 'swapped columns'; Text = { 'Date,X,Y'; $broken.ForEach({ "$($_.Date),$($_.Y),$($_.X)" }) } }
            @{ Name = 'new rows whose columns are swapped'; Text = { 'Date,X,Y'; (Get-Row (280..290) $shift).ForEach({ "$($_.Date),$($_.Y),$($_.X)" }) } }
            @{ Name = 'an empty file'; Text = { '' } }
        ) {
            & $Text | Set-Content "$folder/feed.csv" -NoNewline:($Name -match 'cut')
            $status = Watch-Relation @watch -ScriptBlock { Import-CointegrationData "$folder/feed.csv" }
            $status.AlarmTime, $status.ExitCode | Should -Be $alarm, 1
            Get-Content $state -Raw | Should -BeExactly $held
            if ($Name -match 'swapped') { "$problems" | Should -Match 'swapped' }
        }

        It 'fails an assertion with its date, even once the points are back' {
            $status = Get-Row (280..399) | Watch-Relation @watch
            Assert-Refused AssertionFailed { $status | Assert-Relation } "but its watch raised an alarm at $('{0:yyyy-MM-dd}' -f $alarm)"
        }

        It 'still exits with 1 when the feed then freezes' {
            $frozen = Get-Row (280..299) | ForEach-Object { $_.Y = $broken[-1].Y; $_ }
            $frozen | Watch-Relation @watch | ForEach-Object { $_.Frozen, $_.ExitCode } | Should -Be $true, 1
        }

        It 'keeps its alarm when an older file with a misdated row comes twice' {
            1, 2 | ForEach-Object { ($calm[0..269] + (Get-Row 390) | Watch-Relation @watch).AlarmTime | Should -Be $alarm }
        }

        It 'takes a corrected sign in its last row' {
            ($broken[0..278] + ($broken[-1] | Select-Object Date, X, @{ Name = 'Y'; Expression = { - $_.Y } }) | Watch-Relation @watch).RevisedRows | Should -Be 1
        }

        It 'takes a correction as Update-RelationMonitor does' {
            Copy-Item $state "$folder/twin.json"
            ($calm | Watch-Relation @watch), ($calm | Update-RelationMonitor "$folder/twin.json") | Get-Brief | Should -Be 'Stable 0', 'Stable 0'
        }
    }

    Context 'with a script block' {
        It 'is not Stable after a failed import, and logs no folder' {
            Watch-Relation @watch -ScriptBlock { Import-CointegrationData "$folder/lost.csv" } | Get-Brief | Should -Be 'Error 2'
            (Import-Csv $watch.LogPath)[-1].Notes | Should -Match "no file 'lost.csv'"
        }

        It 'gives a status that passes an assertion only if the import worked' {
            Watch-Relation @watch -ScriptBlock { $calm } | Assert-Relation
            $failed = Watch-Relation @watch -ScriptBlock { }
            Assert-Refused AssertionFailed { $failed | Assert-Relation } "no new point since $($calm[-1].Date)"
        }

        It 'logs no cell of a bad row' {
            $lines = $calm | ConvertTo-Csv
            $lines[50] += ',secret'
            Set-Content "$folder/feed.csv" $lines
            $null = Watch-Relation @watch -ScriptBlock { Import-CointegrationData "$folder/feed.csv" }
            (Import-Csv $watch.LogPath)[-1].Notes | Should -Match "Line 51 of 'feed.csv'.*column 4"
            Get-Content $watch.LogPath -Raw | Should -Not -Match 'secret'
        }

        It 'exits with <Code> for a program that runs <Program>' -Skip:$IsWindows -ForEach @(
            @{ Code = 0; Program = 'echo 10% >&2; echo 100% >&2' }
            @{ Code = 2; Program = 'exit 22' }
        ) {
            $own, $output, $source = $Program, $calm[0..99], $calm[100..279]
            $block = { sh -c $own; $output + $source }
            $block, $block.GetNewClosure() | ForEach-Object { (Watch-Relation @watch -ScriptBlock $_).ExitCode | Should -Be $Code }
            $PSNativeCommandUseErrorActionPreference | Should -BeFalse
        }

        It 'exits with <Code>, as it logs, for { <Block> }' -ForEach @(
            @{ Code = 2; Block = { exit 0 } }
            @{ Code = 2; Block = { $calm; exit 7 } }
            @{ Code = 2; Block = { break } }
            @{ Code = 0; Block = { $calm; break } }
        ) {
            Set-Content "$folder/job.ps1" 'param($watch, $Block) foreach ($once in 1) { exit (Watch-Relation @watch -ScriptBlock $Block).ExitCode }; exit 99'
            & "$folder/job.ps1" $watch $Block
            $LASTEXITCODE, (Import-Csv $watch.LogPath)[-1].ExitCode | Should -Be $Code, $Code
        }

        It 'logs with each group only its own notes' {
            $rows = 0..4 | ForEach-Object { $own = Get-Row (0..99) -Group "G$_"; $own[10 + $_].Y = ''; $own }
            $rows | Export-Csv "$folder/feed.csv"
            $null = Watch-Relation @watch -Force -WarningAction Continue -ScriptBlock { Import-CointegrationData "$folder/feed.csv" -Missing Drop -WarningAction Continue } 3>$null
            $notes = (Import-Csv $watch.LogPath).Where({ $_.Group }).Notes
            0..4 | ForEach-Object { @($notes -match "value: $($calm[10 + $_].Date)").Count | Should -Be 1 }
        }
    }

    Context 'on its files' {
        It 'finishes a log row that was torn inside quotes' {
            Set-Content $watch.LogPath ((Get-Content $watch.LogPath -Raw) -replace '(?s)(?<=Stable so).*') -NoNewline
            $null = $broken | Watch-Relation @watch
            (Import-Csv $watch.LogPath)[-1].Status | Should -Be Alarm
        }

        It 'appends to a redirected standard output' -Skip:$IsWindows {
            Set-Content "$folder/job.log" 'yesterday'
            Set-Content "$folder/job.ps1" "Import-Module '$manifest'; `$null = Watch-Relation '$state' -LogPath /dev/stdout -ScriptBlock { } 2>`$null 3>`$null"
            sh -c 'log=$1; shift; "$@" >> "$log"' sh "$folder/job.log" @pwshCommand -NoProfile -File "$folder/job.ps1"
            Get-Content "$folder/job.log" -Raw | Should -Match '(?s)^yesterday\n"Checked".*gave no data'
        }

        It 'advances the file that a link in a linked folder leads to' -Skip:$IsWindows {
            $null = New-Item -ItemType Directory "$folder/app/releases/1", "$folder/app/shared"
            Move-Item $state "$folder/app/shared/oil.json"
            ln -s releases/1 "$folder/app/current"
            ln -s ../../shared/oil.json "$folder/app/releases/1/oil.json"
            $watch.Path = "$folder/app/current/oil.json"
            $null = $calm | Watch-Relation @watch
            (Update-RelationMonitor "$folder/app/shared/oil.json").N | Should -Be 280
        }

        It 'reports a new alarm that it cannot save' {
            $null = New-Item -ItemType Directory "$state.lock"
            $broken | Watch-Relation @watch | Get-Brief | Should -Be 'Alarm 1'
            "$problems" | Should -Match 'must be writable'
        }

        It 'clears what a killed run left behind, and nothing of another file' {
            $own = [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes('state.json')), 0, 8).ToLower()
            "$state.lock", "$folder/.$own-1.tmp", "$folder/.0123456789abcdef-1.tmp" | ForEach-Object { Set-Content $_ '' }
            $calm | Watch-Relation @watch | Get-Brief | Should -Be 'Stable 0'
            (Get-ChildItem $folder -Force).Name | Sort-Object | Should -Be '.0123456789abcdef-1.tmp', 'log.csv', 'state.json'
        }

        It "leaves them the job's own user's when root runs it" {
            if (-not ($IsLinux -and [Environment]::IsPrivilegedProcess)) { Set-ItResult -Skipped -Because 'only root on Linux can give a file away' }
            Remove-Item $watch.LogPath
            chown -R 4321:4321 $folder
            $null = $calm | Watch-Relation @watch
            stat -c %u:%g $state $watch.LogPath | Should -Be '4321:4321', '4321:4321'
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
