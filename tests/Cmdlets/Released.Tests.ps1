BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-Released { Get-ChildItem (Get-SharedFile 'released') -Recurse -File -Exclude README.md }

    # Each is held to what its own text says, which is read here without the module.
    function Get-Stored([string] $Kind) {
        $files = Get-Released | Where-Object Extension -EQ '.json' |
            ForEach-Object { Get-Content $_ -Raw | ConvertFrom-Json -DateKind String | Add-Member Path $_.FullName -PassThru } |
            Where-Object Format -Like "*$Kind"
        $files | Should -Not -BeNullOrEmpty
        $files
    }
}

Describe 'The files that each release stored' {
    It 'are all of the kinds below' {
        @(Get-Stored checkpoint).Count + @(Get-Stored monitor).Count + (Get-Released).Where({ $_.Extension -eq '.xml' }).Count | Should -Be (Get-Released).Count
    }

    It 'open as checkpoints, with what is still to do' {
        foreach ($file in Get-Stored checkpoint) {
            $state = $file.Content
            $left = $state.Study.Replications / $state.ShardCount * $state.Tallies.Count - ($state.Tallies.Done | Measure-Object -Sum).Sum
            Assert-Refused ShardMismatch { Merge-MonteCarloResult $file.Path } ($left ? "has $left replications to go" : 'missing: 2')
        }
    }

    It 'open as monitors, with their points, equations and alarms' {
        foreach ($file in Get-Stored monitor) {
            $statuses, $series = @(Update-RelationMonitor $file.Path), @($file.Content.Series)
            $statuses.Equation | Should -BeExactly $series.Equation -Because $file.Path
            $statuses.N | Should -Be $series.ForEach({ $_.Points.X.Count }) -Because $file.Path
            $statuses.ForEach({ '{0:yyyy-MM-dd}' -f $_.AlarmTime }) | Should -Be $series.ForEach({ "$($_.AlarmTime)" }) -Because $file.Path
            $statuses | Export-CointegrationReport "$TestDrive/monitor.html" -Force -PassThru | Get-Content -Raw | Should -Match '<svg'
        }
    }

    It 'keep their points and alarms as monitors that are updated' {
        foreach ($file in (Get-Stored monitor).Where({ $_.Content.Detector.Version -eq 1 })) {
            Set-Content ($path = "$TestDrive/monitor.json") (Get-Content $file.Path -Raw) -NoNewline
            $before = $file.Content.Series
            $held = $before.Points
            $rows = (0..9).ForEach({ [pscustomobject]@{ Time = $held.Times[$_]; $held.XName = $held.X[$_]; $held.YName = $held.Y[$_] } })
            $null = $rows | Update-RelationMonitor $path -XColumn $held.XName -YColumn $held.YName
            $after = Get-Content $path -Raw | ConvertFrom-Json -DateKind String
            $after.Version | Should -BeGreaterThan $file.Version -Because $file.Path
            $after.Content.Series.Points.Y | Should -Be $held.Y -Because $file.Path
            $after.Content.Series.AlarmTime | Should -Be $before.AlarmTime -Because $file.Path
        }
    }

    It 'open as saved results, which print, tabulate with their own numbers, and are reported' {
        foreach ($file in (Get-Released).Where({ $_.Extension -eq '.xml' })) {
            foreach ($saved in Import-Clixml $file) {
                $because = "of the $($saved.psobject.TypeNames[0]) in $file"
                $saved | Out-String -Width 120 | Should -Not -Match '^\s*$|#ERR|(?m)^Group +:' -Because $because
                $row = @($saved | ConvertTo-CointegrationTable -ErrorAction Stop)[0]
                $numbers = $row.psobject.Properties.Where({ $_.Value -is [double] -and $null -ne $saved.($_.Name) })
                $numbers | Should -Not -BeNullOrEmpty -Because $because
                $numbers.Value | Should -Be $numbers.ForEach({ $saved.($_.Name) }) -Because $because
                "$($row.Outcome)" | Should -Be "$($saved.Outcome)" -Because $because
                $saved | Export-CointegrationReport "$TestDrive/saved.html" -Force -PassThru -ErrorAction Stop | Get-Content -Raw | Should -Match '<section' -Because $because
            }
        }
    }
}

Describe "The folder of third parties' files" {
    It 'is reached only through the two helpers, from which the Test task can hide it' {
        $scripts = Get-ChildItem "$root/tests" -Recurse -Include *.ps1, *.cs
        ($scripts | Select-String 'shared[/\\]data' -List).Filename | Sort-Object | Should -Be 'Common.ps1', 'Helpers.cs'
    }

    It 'gives out no invented input' {
        { Get-SharedFile 'faults/tests/overshoot.csv' } | Should -Throw '*tests/data*'
    }
}
