BeforeAll {
    . $PSScriptRoot/Common.ps1
    $start = [datetime] '2020-01-01'
    function Get-Price([scriptblock] $Change = { 0 }, [int] $Seed = 1) {
        New-SlmSeries 400 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed $Seed | ForEach-Object {
            [pscustomobject]@{ Time = $start.AddDays($_.Time - 1); X = $_.X + 100; Y = $_.Y + 100 + (& $Change $_.Time) }
        }
    }
    $stable = Get-Price
    $shifted = Get-Price { $args[0] -gt 250 ? 5 : 0 }
    $history = $stable[0..199]
    function New-State([int] $Horizon = 250) {
        $path = Join-Path $TestDrive "$([guid]::NewGuid()).json"
        $null = $history | New-RelationMonitor $path -Horizon $Horizon -Draws 199 -Seed 1
        $path
    }
}

Describe 'Update-RelationMonitor' {
    It 'reports a stable relation, with the latest deviation' {
        $status = $stable[0..219] | Update-RelationMonitor (New-State)
        $fit = $history | Get-RegressionFit -Estimator LeastSquares
        $residual = $stable[219].Y - $fit.Coefficients[0] - $fit.Coefficients[1] * $stable[219].X
        $status.Status, $status.Remaining, $status.Time | Should -Be 'Stable', 230, $stable[219].Time
        Assert-Close ($residual / [math]::Sqrt($fit.ResidualSumOfSquares / 198)) $status.ZScore 1e-9
        Assert-Close 1 $status.HalfLife 0.5
    }

    It 'refits the line on all but the latest points' {
        # The points grow by an eighth from 200 to 225, 253, 284, 319 and 358, and the newest fit is not yet used.
        $status = $stable | Update-RelationMonitor (New-State)
        $fit = $stable[0..318] | Get-RegressionFit -Estimator LeastSquares
        Assert-Close $fit.Coefficients[1] $status.Slope 1e-9
        Assert-Close ($stable[-1].Y - $status.Intercept - $status.Slope * $stable[-1].X) $status.Residual 1e-9
    }

    It 'raises the same alarm on any schedule, and keeps it raised' {
        $once = $shifted | Update-RelationMonitor (New-State)
        ($once.AlarmTime - $start).Days | Should -BeIn (250..270)
        $weekly = New-State
        foreach ($first in (0..28).ForEach({ 200 + 7 * $_ })) { $latest = $shifted[$first..($first + 6)] | Update-RelationMonitor $weekly }
        $again = $shifted | Update-RelationMonitor $weekly
        $latest.AlarmTime, $again.AlarmTime, $again.Status, $again.Detector | Should -Be $once.AlarmTime, $once.AlarmTime, 'Alarm', $once.Detector
    }

    It 'expires past the horizon, and the advice renews it' {
        $path = New-State -Horizon 20
        $status = $stable | Update-RelationMonitor $path
        $status.Status | Should -Be 'Expired'
        "$($status.Notes)" | Should -Match '-RestartAt 2020-01-01'
        Update-RelationMonitor $path -RestartAt 2020-01-01 | ForEach-Object { $_.Status, $_.HistoryLength, $_.Horizon } | Should -Be 'Stable', 400, $null
    }

    It 'reports <Says>' -ForEach @(
        @{ Says = 'no new rows'; Flag = { $args[0].NewRows -eq 0 }; Rows = { $history } }
        @{ Says = 'frozen'; Flag = { $args[0].Frozen }; Rows = { $stable[200..240] | Select-Object Time, X, @{ Name = 'Y'; Expression = { $stable[200].Y } } } }
        @{ Says = 'gap'; Flag = { $args[0].Gap }; Rows = { $stable[230..240] } }
        @{ Says = 'revised at 1 point'; Flag = { $args[0].RevisedRows -eq 1 }; Rows = { $stable[0..198] + ($stable[199] | Select-Object Time, X, @{ Name = 'Y'; Expression = { $_.Y + 1 } }) } }
    ) {
        $status = & $Rows | Update-RelationMonitor (New-State)
        & $Flag $status | Should -BeTrue
        "$($status.Notes)" | Should -Match $Says
    }

    It 'refuses <Name>, and changes nothing' -ForEach @(
        @{ Name = 'logs'; Run = { $stable | Update-RelationMonitor $path -LogY } }
        @{ Name = 'other columns'; Run = { $stable | Update-RelationMonitor $path -XColumn Y -YColumn X } }
        @{ Name = 'other units'; Run = { $stable | Select-Object Time, X, @{ Name = 'Y'; Expression = { 100 * $_.Y } } | Update-RelationMonitor $path -AcceptRevisions:$false } }
        @{ Name = 'new rows in other units'; Run = { $stable[200..205] | Select-Object Time, X, @{ Name = 'Y'; Expression = { 100 * $_.Y } } | Update-RelationMonitor $path } }
    ) {
        $path = New-State
        $before = Get-Content $path -Raw
        Assert-Refused StateMismatch $Run
        Get-Content $path -Raw | Should -BeExactly $before
    }

    It 'refuses a damaged state, and leaves it alone' {
        $path = New-State
        $damaged = (Get-Content $path -Raw) -replace '"Limit": \d', '"Limit": 99'
        Set-Content $path $damaged -NoNewline
        Assert-Refused StateDamaged { $stable | Update-RelationMonitor $path } 'checksum'
        Get-Content $path -Raw | Should -BeExactly $damaged
    }

    It 'watches a panel in one file' {
        $panel = ($stable | Select-Object *, @{ Name = 'Group'; Expression = { 'calm' } }) + ($shifted | Select-Object *, @{ Name = 'Group'; Expression = { 'broken' } })
        $path = Join-Path $TestDrive 'panel.json'
        $null = $panel | Where-Object Time -LT $start.AddDays(200) | New-RelationMonitor $path -Draws 199 -Seed 1
        ($panel | Update-RelationMonitor $path).ForEach({ "$($_.Group) $($_.Status)" }) | Should -Be 'calm Stable', 'broken Alarm'
    }

    It 'loses no row when runs overlap' {
        $path = New-State
        0..7 | ForEach-Object -ThrottleLimit 8 -Parallel {
            Import-Module $using:manifest
            $null = ($using:stable)[(200 + 10 * $_)..(209 + 10 * $_)] | Update-RelationMonitor $using:path -WarningAction Ignore
        }
        (Update-RelationMonitor $path).N | Should -Be 280
    }

    It 'keeps every row that it has reported when it is killed' {
        $path = New-State
        $stable | Export-Clixml ($rows = Join-Path $TestDrive 'rows.xml')
        Set-Content ($script = Join-Path $TestDrive 'feed.ps1') "Import-Module '$manifest'; (Import-Clixml '$rows')[200..399].ForEach({ [Console]::WriteLine((`$_ | Update-RelationMonitor '$path' -WarningAction Ignore).N) })"
        $command = @($pwshCommand) + '-NoProfile', '-File', $script
        $process = [Diagnostics.Process]::Start(([Diagnostics.ProcessStartInfo]::new($command[0], [string[]] $command[1..9]) | ForEach-Object { $_.RedirectStandardOutput = $true; $_ }))
        $reported = (1..30).ForEach({ [int] $process.StandardOutput.ReadLine() })[-1]
        $process.Kill($true)
        $process.WaitForExit()
        $reported | Should -Be 230
        (Update-RelationMonitor $path).N | Should -BeGreaterOrEqual $reported
        ($stable | Update-RelationMonitor $path).N | Should -Be 400
    }
}

Describe 'A stored monitor' {
    BeforeAll {
        $money = Import-CointegrationData (Join-Path $root 'examples/data/statsmodels-danish.csv') -XColumn lry -YColumn lrm -ControlColumn ibo, ide
        function Copy-Stored([string] $Name) { (Copy-Item (Join-Path $root "tests/data/monitor-$Name.json") $TestDrive -PassThru).FullName }
        function Get-Status([string] $Name) { Get-Content (Join-Path $root "tests/data/monitor-$Name-status.json") -Raw | ConvertFrom-Json }
        function Get-Oil([string] $To) { Import-CointegrationData -Sample Oil -LogX -LogY -From 2005 -To $To }
    }

    It '<_> goes on as a new one with its settings would' -ForEach 'v1', 'v2', 'v2-detector-2' {
        $path, $released = (Copy-Stored $_), (Get-Status $_)
        $held = (Get-Content $path -Raw | ConvertFrom-Json).Content
        $settings = @{ Horizon = $held.Settings.Horizon; Alpha = $held.Settings.Alpha; Draws = $held.Settings.Draws; Seed = $held.Settings.Seed; Seasonal = $held.Settings.Terms.Seasonal }
        if ($held.Settings.Terms.Trend) { $settings.Trend = 'Linear' }
        $null = $money | Select-Object -First $held.Series.HistoryLength | New-RelationMonitor "$TestDrive/new.json" -Force @settings
        $status, $expected = $path, "$TestDrive/new.json" | ForEach-Object { $money | Update-RelationMonitor $_ }
        $status.Status, $status.NewRows, $status.Remaining | Should -Be $released.Status, $released.NewRows, $released.Remaining
        'Threshold', 'Detector', 'HalfLife', 'RelationPValue' | ForEach-Object { $status.$_ | Should -Be $expected.$_ -Because $_ }
    }

    It '<_> is not rewritten by a look, or by a run without data' -ForEach 'v1', 'v2', 'v2-detector-2', 'v2-fourth-month', 'v2-alarm', 'v3', 'v4' {
        $path = Copy-Stored $_
        $before = Get-Content $path -Raw
        (Update-RelationMonitor $path).N | Should -Be ($before | ConvertFrom-Json).Content.Series.Points.X.Count
        $null = Watch-Relation $path -ScriptBlock { } -ErrorAction SilentlyContinue
        Get-Content $path -Raw | Should -BeExactly $before
    }

    It 'keeps every point when a delivery with nothing new has it rewritten' {
        $path = Copy-Stored v2
        $before = Get-Content $path -Raw | ConvertFrom-Json
        $null = $money | Select-Object -First 10 | Update-RelationMonitor $path
        $after = Get-Content $path -Raw | ConvertFrom-Json
        $after.Version | Should -BeGreaterThan $before.Version
        $after.Content.Series.Points.Y | Should -Be $before.Content.Series.Points.Y
    }

    It "<_> keeps the first detector's alarm, with its date" -ForEach 'v2-alarm', 'v3', 'v4' {
        $path = Copy-Stored $_
        $revised = Get-Oil 2012 | Select-Object Time, @{ Name = 'Brent'; Expression = { [math]::Exp($_.X) } }, @{ Name = 'WTI'; Expression = { [math]::Exp($_.Y) + ("$($_.Time)" -eq '2006-01') } }
        $look, $later = (Update-RelationMonitor $path), (Get-Oil 2012 | Update-RelationMonitor $path)
        $corrected = $revised | Update-RelationMonitor $path -XColumn Brent -YColumn WTI -LogX -LogY -AcceptRevisions
        "$($corrected.Notes)" | Should -Match "earlier version's detector.*calibrated again"
        $look, $later, $corrected, (Update-RelationMonitor $path) | ForEach-Object { "$($_.Status) $($_.AlarmTime)" | Should -Be 'Alarm 2011-06' }
        Update-RelationMonitor $path -RestartAt 2011-01 | ForEach-Object { $_.Status, $_.EarlierAlarms[0] } | Should -Be 'Learning', '2011-06'
    }
}

Describe 'New-RelationMonitor' {
    It 'warns when the history shows no relation' {
        $null = New-RelationMonitor (Join-Path $TestDrive 'walks.json') -X (New-SlmSeries 200 -D 0 -Seed 1).X -Y (New-SlmSeries 200 -D 0 -Seed 2).X -Seed 1 -WarningVariable warnings
        "$warnings" | Should -Match 'no long-run relation'
    }

    It 'replaces a monitor only with -Force' {
        Assert-Refused FileExists { $history | New-RelationMonitor (New-State) } '-Force'
    }
}

Describe 'Plots and reports' {
    It 'show the detector and the break' {
        $results = ($shifted | Update-RelationMonitor (New-State)), ($shifted | Test-RelationStability -Seed 1)
        $results[1].BreakTime | Should -Be $start.AddDays(250)
        $html = $results | Export-CointegrationReport (Join-Path $TestDrive 'watch.html') -PassThru | Get-Content -Raw
        $html | Should -Match '(?s)Alarm at.*Threshold.*2020-09-07.*<svg'
    }

    It 'draw an interval only for a break that is significant' {
        $found, $chance = $shifted, $stable | ForEach-Object {
            $_ | Test-RelationStability -Seed 1 | Export-CointegrationPlot (Join-Path $TestDrive 'break.svg') -Force -PassThru | Get-Content -Raw
        }
        $found | Should -Match '95% interval'
        $chance | Should -Match 'Not significant'
        $chance | Should -Not -Match 'interval'
    }
}

Describe 'Watch-Relation.ps1' {
    BeforeAll {
        function Invoke-Watch([object[]] $Rows, [string[]] $More) {
            $folder = New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))
            foreach ($column in 'X', 'Y') { $Rows | Select-Object @{ Name = 'Date'; Expression = { $_.Time.ToString('yyyy-MM-dd') } }, $column | Export-Csv "$folder/$column.csv" }
            $null = & $pwsh -File (Join-Path $root 'examples/Watch-Relation.ps1') -XPath "$folder/X.csv" -YPath "$folder/Y.csv" -StatePath "$folder/state.json" -LogPath "$folder/log.csv" -Seed 1 @More 2>&1
            $LASTEXITCODE
            if (Test-Path "$folder/log.csv") { (Import-Csv "$folder/log.csv").Notes }
        }
    }

    It 'exits with <Code> for <Name>' -ForEach @(
        @{ Code = 0; Name = 'a stable pair'; Says = 'Stable'; Rows = { $stable } }
        @{ Code = 1; Name = 'a pair that drifts apart'; Says = 'Alarm'; Rows = { Get-Price { [math]::Max(0, $args[0] - 200) / 4 } } }
        @{ Code = 1; Name = 'unrelated walks'; Says = 'no long-run relation'; Rows = { $other = Get-Price -Seed 2; (0..399).ForEach({ [pscustomobject]@{ Time = $stable[$_].Time; X = $stable[$_].X; Y = $other[$_].X } }) } }
        @{ Code = 2; Name = 'a frozen feed'; Says = 'frozen'; Rows = { $history + ($stable[200..399] | ForEach-Object { [pscustomobject]@{ Time = $_.Time; X = $history[-1].X; Y = $history[-1].Y } }) } }
    ) {
        $exit, $notes = Invoke-Watch (& $Rows)
        $exit | Should -Be $Code -Because $notes
        $notes | Should -Match $Says
    }

    It 'exits with 2 for the arguments <_>' -ForEach '-Alfa 0.1', '-Alpha high', '-Model' {
        Invoke-Watch $stable (-split $_) | Should -Be 2
    }
}
