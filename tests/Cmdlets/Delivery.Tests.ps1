BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 260 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1
    $start = [datetime] '2000-01-01'
    function Get-Row([int[]] $Numbers, [scriptblock] $Stamp = { $start.AddDays($args[0]) }, [scriptblock] $Change = { $args[0] }) {
        $Numbers.ForEach({ [pscustomobject]@{ Time = & $Stamp $_; X = $series[$_].X + 100; Y = & $Change ($series[$_].Y + 100) $_ } })
    }
    function New-State([object[]] $History = (Get-Row (0..199)), [hashtable] $With = @{}) {
        $null = $History | New-RelationMonitor ($path = Join-Path $TestDrive "$([guid]::NewGuid()).json") -Horizon 100 -Draws 199 -Seed 1 @With
        $path
    }
    $monthStart = { $start.AddMonths($args[0]) }
}

Describe 'A row is stored once' {
    It 'when stamps at <_> come one at a time and then as a file' -ForEach 'T16:00:00-05:00', 'T21:30:00-05:00', 'T01:00:00+09:00' {
        $clock = $_
        $stamp = { $start.AddDays($args[0]).ToString('yyyy-MM-dd') + $clock }
        $path, $whole = (New-State (Get-Row (0..199) $stamp)), (New-State (Get-Row (0..199) $stamp))
        200..209 | ForEach-Object { $null = Get-Row $_ $stamp | Update-RelationMonitor $path }
        $status, $expected = $path, $whole | ForEach-Object { Get-Row (0..209) $stamp | Update-RelationMonitor $_ }
        $status.N, $status.Time, $status.RevisedRows, $status.Detector | Should -Be 210, $expected.Time, 0, $expected.Detector
    }

    It 'when an hour at midnight comes alone' {
        $stamp = { $start.AddHours($args[0]).ToString('s') + '+02:00' }
        $path = New-State (Get-Row (0..215) $stamp)
        $null = Get-Row 216 $stamp | Update-RelationMonitor $path
        (Get-Row (0..220) $stamp | Update-RelationMonitor $path).N | Should -Be 221
    }

    It 'when month-start stamps become month-end' {
        $path = New-State (Get-Row (0..199) $monthStart)
        $null = Get-Row (200..204) $monthStart | Update-RelationMonitor $path
        $status = Get-Row (0..209) { $start.AddMonths($args[0] + 1).AddDays(-1) } | Update-RelationMonitor $path
        $status.N, $status.NewRows, $status.RevisedRows | Should -Be 210, 5, 0
    }

    It 'when a provisional row is stamped "now"' {
        $path = New-State
        $null = (Get-Row (190..204)) + (Get-Row 205 { $start.AddDays(205).AddMinutes(863) }) | Update-RelationMonitor $path
        (Get-Row (190..209) | Update-RelationMonitor $path).N | Should -Be 210
    }
}

Describe 'A monthly monitor' {
    It 'refuses daily rows' {
        $path = New-State (Get-Row (0..199) $monthStart)
        Assert-Refused StateMismatch { Get-Row (200..220) { $start.AddMonths(200).AddDays($args[0] - 200) } | Update-RelationMonitor $path } 'month'
    }

    It 'leaves out a row from the middle of a month' {
        $status = Get-Row 200 { $start.AddMonths(200).AddDays(14) } | Update-RelationMonitor (New-State (Get-Row (0..199) $monthStart))
        $status.N | Should -Be 200
        "$($status.Notes)" | Should -Match 'Left out.*2016-09-15'
    }
}

Describe 'An alarm' {
    It 'that late rows caused is withdrawn when they arrive' {
        # Every third row is a bad tick. Without the rows between them they look like a shift.
        $spiked = { $args[0] + ($args[1] % 3 -eq 0 ? 30 : 0) }
        $rows, $path = (Get-Row (200..259) -Change $spiked), (New-State)
        $whole = $rows | Update-RelationMonitor (New-State)
        $early = Get-Row (200..259).Where({ $_ % 3 -eq 0 }) -Change $spiked | ForEach-Object { $_ | Update-RelationMonitor $path } | Select-Object -Last 1
        $late = $rows | Update-RelationMonitor $path
        $early.Status, $whole.Status, $late.Status, $late.WithdrawnAlarm | Should -Be 'Alarm', 'Stable', 'Stable', $early.AlarmTime
        "$($late.Notes)" | Should -Match 'withdrawn'
    }

    It 'that wrong values caused goes with their correction, unless revisions are refused' {
        $path = New-State
        (Get-Row (200..240) -Change { $args[0] + ($args[1] -gt 225 ? 9 : 0) } | Update-RelationMonitor $path).Status | Should -Be 'Alarm'
        (Get-Row (0..240) | Update-RelationMonitor $path -AcceptRevisions:$false).Status | Should -Be 'Alarm'
        $status = Get-Row (0..240) | Update-RelationMonitor $path
        $status.Status, $status.RevisedRows, (Update-RelationMonitor $path).Status | Should -Be 'Stable', 15, 'Stable'
        "$($status.Notes)" | Should -Match 'withdrawn'
    }
}

Describe 'Update-RelationMonitor' {
    It 'calibrates again on a history that was revised' {
        $revised = Get-Row (0..220) -Change { $args[0] + ($args[1] % 7 -eq 0 ? 1.5 : 0) }
        $status = $revised | Update-RelationMonitor (New-State) -AcceptRevisions
        $expected = $revised | Update-RelationMonitor (New-State $revised[0..199] @{ Seasonal = $false })
        $status.Threshold, $status.Detector, $status.Equation | Should -Be $expected.Threshold, $expected.Detector, $expected.Equation
    }

    It 'leaves out a row dated 2202' {
        $path = New-State
        $status = (Get-Row (200..204)) + (Get-Row 205 { [datetime] '2202-01-01' }) | Update-RelationMonitor $path
        $status.Time | Should -Be $start.AddDays(204)
        "$($status.Notes)" | Should -Match '2202-01-01'
    }

    It 'follows prices that were adjusted again, <Name>' -ForEach @(@{ Name = 'in logs'; With = @{ LogX = $true; LogY = $true } }, @{ Name = 'in levels'; With = @{} }) {
        $path = New-State -With $With
        $expected = Get-Row (0..259) | Update-RelationMonitor (New-State -With $With) @With
        $status = Get-Row (0..229) -Change { 0.99 * $args[0] } | Update-RelationMonitor $path @With
        Assert-Close $expected.Detector (Get-Row (230..259) -Change { 0.99 * $args[0] } | Update-RelationMonitor $path @With).Detector 1e-6
        "$($status.Notes)" | Should -Match 'new basis'
    }

    It 'follows a split only with -AcceptRevisions' {
        $path, $halved = (New-State), (Get-Row (150..229) -Change { $args[0] / 2 })
        Assert-Refused StateMismatch { $halved | Update-RelationMonitor $path -AcceptRevisions:$false } '-AcceptRevisions'
        ($halved | Update-RelationMonitor $path -AcceptRevisions).Status | Should -Be 'Stable'
    }

    It 'takes a lagging last value for a revision' {
        $path = New-State
        foreach ($today in 200..259) {
            $status = Get-Row (($today - 19)..$today) -Change { $args[1] -eq $today ? $series[$today - 1].Y + 100 : $args[0] } | Update-RelationMonitor $path
        }
        $status.N, $status.RevisedRows | Should -Be 260, 1
    }

    It 'tells a dead feed' {
        $path = New-State (Get-Row (0..199) { [datetime]::UtcNow.Date.AddDays($args[0] - 210) })
        (Update-RelationMonitor $path -StaleAfter '5.00:00').Stale, (Update-RelationMonitor $path -StaleAfter '15').Stale | Should -Be $true, $false
        Assert-Refused InvalidArgument { Update-RelationMonitor $path -StaleAfter 5 } 'New-TimeSpan'
    }

    It 'keeps the mode of its file' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode(($path = New-State), 'UserRead, UserWrite')
        $null = Get-Row (200..204) | Update-RelationMonitor $path
        [IO.File]::GetUnixFileMode($path) | Should -Be ([IO.UnixFileMode] 'UserRead, UserWrite')
    }

    It 'does not blame another run for a folder that takes no file' -Skip:(-not $IsLinux) {
        Assert-Refused FileAccess { Get-Row (0..199) | New-RelationMonitor /proc/monitor.json -Draws 39 } 'must be writable'
    }
}
