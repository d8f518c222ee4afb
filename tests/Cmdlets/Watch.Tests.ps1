BeforeAll {
    . $PSScriptRoot/Common.ps1
    $series = New-SlmSeries 260 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1

    function Get-Row([double] $Shift) {
        0..259 | ForEach-Object {
            [pscustomobject]@{
                Date = ([datetime] '2000-01-01').AddDays($_).ToString('yyyy-MM-dd')
                X    = $series[$_].X + 100
                Y    = $series[$_].Y + 100 + ($_ -gt 230 ? $Shift : 0)
            }
        }
    }

    function Write-Feed([hashtable] $Groups, [object[]] $Beside = @()) {
        $rows = foreach ($name in $Groups.Keys) { $Groups[$name] | Select-Object @{ Name = 'Group'; Expression = { $name } }, * }
        $null = New-Item -ItemType Directory $folder -Force
        'X', 'Y' | ForEach-Object { $rows | Select-Object (@('Group', 'Date') + $Beside + $_) | Export-Csv "$folder/$_.csv" }
    }

    function Invoke-Watch([hashtable] $With = @{}) {
        $null = & (Join-Path $root 'examples/Watch-Relation.ps1') -XPath "$folder/X.csv" -YPath "$folder/Y.csv" -StatePath "$folder/state.json" -LogPath "$folder/log.csv" -Seed 1 @With 2>&1
        $LASTEXITCODE
    }

    $calm, $broken = (Get-Row 0), (Get-Row 9)
}

Describe 'Watch-Relation.ps1 over several runs' {
    BeforeEach { $folder = Join-Path $TestDrive ([guid]::NewGuid()) }

    It 'logs an alarm beside a new group' {
        Write-Feed @{ a = $broken[0..199]; c = $calm[0..199] }
        Invoke-Watch | Should -Be 0
        Write-Feed @{ a = $broken; b = $calm; c = $calm }
        Invoke-Watch | Should -Be 1
        (Import-Csv "$folder/log.csv").ForEach({ "$($_.Group) $($_.Notes)" }) -join ' ' | Should -Match 'a Alarm.* b Stable'
    }

    It 'fails for a group that has vanished' {
        Write-Feed @{ a = $calm; b = $calm; c = $calm }
        Invoke-Watch | Should -Be 0
        Write-Feed @{ a = $calm; b = $calm }
        Invoke-Watch | Should -Be 2
    }

    It 'still reports an alarm when a file is lost' {
        Write-Feed @{ a = $broken }
        Invoke-Watch | Should -Be 1
        Remove-Item "$folder/Y.csv"
        Invoke-Watch | Should -Be 1
    }

    It 'watches the logarithms of one column in a download of several' {
        Write-Feed @{ a = $broken } -Beside @{ Name = 'Open'; Expression = { 1 } }
        Invoke-Watch -With @{ XColumn = 'X'; YColumn = 'Y'; LogX = $true; LogY = $true } | Should -Be 1
        (Import-Csv "$folder/log.csv").Equation | Should -Match 'log\('
    }

    It 'fails without -StatePath, and starts no watch' {
        Write-Feed @{ a = $broken }
        $said = & (Join-Path $root 'examples/Watch-Relation.ps1') -XPath "$folder/X.csv" -YPath "$folder/Y.csv" -LogPath "$folder/log.csv" 2>&1
        $LASTEXITCODE, (Get-ChildItem $folder).Count | Should -Be 2, 2
        "$said" | Should -Match 'Give -StatePath'
    }

    It 'fails for a dead feed' {
        Write-Feed @{ a = $calm }
        Invoke-Watch -With @{ StaleAfter = '7' } | Should -Be 2
        (Import-Csv "$folder/log.csv").Notes | Should -Match 'stale'
    }
}

Describe 'Watch-Relation' {
    BeforeEach {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
        $watch = @{ Path = "$folder/state.json"; LogPath = "$folder/log.csv"; Draws = 99; Seed = 1; ErrorAction = 'SilentlyContinue' }
        $first = $calm[0..199] | Watch-Relation @watch -Horizon 80
    }

    It 'gives what calibrating and updating give, and logs it' {
        $null = $calm[0..119] | New-RelationMonitor "$folder/own.json" -Horizon 160 -Draws 99 -Seed 1
        $expected = $broken | Update-RelationMonitor "$folder/own.json"
        $second = $broken | Watch-Relation @watch
        $second.AlarmTime, $second.ZScore, $first.ExitCode, $second.ExitCode | Should -Be $expected.AlarmTime, $expected.ZScore, 0, 1
        $log = Import-Csv $watch.LogPath
        $log.Status + $log.Time | Should -Be 'Stable', 'Alarm', $calm[199].Date, $calm[-1].Date
        [double] $log[1].ZScore | Should -Be $expected.ZScore
    }

    It 'leaves the state of another <Name> alone' -ForEach @(
        @{ Name = 'model'; With = @{ Model = 'Quadratic' }; Rows = { $calm } }
        @{ Name = 'level'; With = @{ Alpha = 0.1 }; Rows = { $calm } }
        @{ Name = 'trend'; With = @{ Trend = 'Linear' }; Rows = { $calm } }
        @{ Name = 'pair of columns'; With = @{ LogX = $true }; Rows = { $calm } }
        @{ Name = 'series'; With = @{}; Rows = { $calm | Select-Object Date, @{ Name = 'X'; Expression = { 300 - 3 * $_.X } }, Y } }
    ) {
        $before = Get-Content $watch.Path -Raw
        $code = try { (& $Rows | Watch-Relation @watch @With).ExitCode ?? 2 } catch { 2 }
        $code, (Import-Csv $watch.LogPath)[-1].Status | Should -Be 2, 'Error'
        Get-Content $watch.Path -Raw | Should -BeExactly $before
    }

    It 'logs why a script block failed, and keeps an alarm first' {
        $lost = { Import-CointegrationData "$folder/lost.csv" }
        (Watch-Relation @watch -ScriptBlock $lost).ExitCode | Should -Be 2
        (Import-Csv $watch.LogPath)[-1].Notes | Should -Match 'no file .*lost.csv'
        $null = $broken | Watch-Relation @watch
        (Watch-Relation @watch -ScriptBlock $lost).ExitCode | Should -Be 1
    }

    It 'logs that the command before it failed' {
        { Import-CointegrationData "$folder/lost.csv" | Watch-Relation @watch } | Should -Throw
        (Import-Csv $watch.LogPath)[-1].ExitCode | Should -Be 2
    }

    It 'fails for no data' {
        (@() | Watch-Relation @watch).ExitCode | Should -Be 2
        (Watch-Relation @watch -ScriptBlock { }).ExitCode | Should -Be 2
        (Import-Csv $watch.LogPath)[-1].Notes | Should -Match 'script block gave no data'
    }

    It 'reports a standing alarm when <Name>' -ForEach @(
        @{ Name = 'the state cannot be locked'; With = @{}; Prepare = { Remove-Item "$($watch.Path).lock" -ErrorAction Ignore; New-Item -ItemType Directory "$($watch.Path).lock" } }
        @{ Name = 'the run is refused'; With = @{ Alpha = 0.1 }; Prepare = {} }
    ) {
        $null = $broken | Watch-Relation @watch
        $null = & $Prepare
        ($broken | Watch-Relation @watch @With).ExitCode | Should -Be 1
        (Import-Csv $watch.LogPath)[-2, -1].Status | Should -Be 'Alarm', 'Error'
    }

    It 'does not calibrate on what a script block gave before it broke off' {
        $before = Get-Content $watch.Path -Raw
        { Watch-Relation @watch -Force -ScriptBlock { $calm[0..99]; throw 'cut short' } } | Should -Throw '*cut short*'
        Get-Content $watch.Path -Raw | Should -BeExactly $before
    }

    It 'goes on with an analysis that now prefers another of its candidates' {
        $curved = $calm | Select-Object Date, X, @{ Name = 'Y'; Expression = { $_.Y + 0.3 * [math]::Pow($_.X - 100, 2) } }
        $null = $curved[0..199] | Watch-Relation @watch -Force
        $analysis = $curved | Invoke-CointegrationAnalysis -Model Linear, Quadratic -Draws 199 -Seed 1
        $analysis.SupportedModel | Should -Be Quadratic
        $analysis | Watch-Relation @watch | ForEach-Object { $_.Model, $_.NewRows } | Should -Be 'Linear', 60
        $null = $curved | Invoke-CointegrationAnalysis -Model Quadratic -Draws 99 -Seed 1 | Watch-Relation @watch
        (Import-Csv $watch.LogPath)[-1].Notes | Should -Match 'watches with the model Linear'
    }

    It 'holds back only half of the points since a known break' {
        ($calm | Watch-Relation @watch -Force -BreakAt $calm[200].Date).HistoryLength | Should -Be 230
    }

    It 'refuses weekly means of a daily series' {
        $before = Get-Content $watch.Path -Raw
        $calm | Export-Csv "$folder/days.csv"
        (Import-CointegrationData "$folder/days.csv" -Frequency Week -Aggregate Mean | Watch-Relation @watch).ExitCode | Should -Be 2
        Get-Content $watch.Path -Raw | Should -BeExactly $before
    }

    It 'tells a split by its factor, also in logarithms' {
        $null = $calm[0..199] | Watch-Relation @watch -LogX -Force
        $halved = $calm | Select-Object Date, @{ Name = 'X'; Expression = { $_.X / 2 } }, Y
        "$(($halved | Watch-Relation @watch -LogX).Notes)" | Should -Match "'X' are 0.5 times those held, as after a split"
    }

    It 'takes corrections unless told not to' {
        $corrected = $calm[0..198] + ($calm[199] | Select-Object Date, X, @{ Name = 'Y'; Expression = { $_.Y + 1 } })
        ($corrected | Watch-Relation @watch -AcceptRevisions:$false).Residual | Should -Be $first.Residual
        Assert-Close ($first.Residual + 1) ($corrected | Watch-Relation @watch).Residual 1e-9
    }

    It 'keeps the columns of an old log, and refuses a file that is none' {
        Set-Content $watch.LogPath '"Checked","Group","Equation","N","PValue","Reject","Seed","Notes"'
        $null = $calm | Watch-Relation @watch
        (Import-Csv $watch.LogPath).N, (Get-Content $watch.LogPath)[1].Split('","').Count | Should -Be 260, 8
        Set-Content $watch.LogPath 'Date,Price'
        ($calm | Watch-Relation @watch).ExitCode, (Get-Content $watch.LogPath) | Should -Be 2, 'Date,Price'
    }

    It 'takes /dev/null for no log' -Skip:$IsWindows {
        $watch.LogPath = '/dev/null'
        ($calm | Watch-Relation @watch).ExitCode | Should -Be 0
    }

    It 'writes nothing with -WhatIf' {
        $before = Get-Content $watch.Path, $watch.LogPath -Raw
        $null = $broken | Watch-Relation @watch -WhatIf
        { $WhatIfPreference = $true; Import-CointegrationData "$folder/lost.csv" | Watch-Relation @watch } | Should -Throw
        Get-Content $watch.Path, $watch.LogPath -Raw | Should -BeExactly $before
    }

    It 'goes on with an analysis that no longer names its model' {
        $analysis = $broken | Invoke-CointegrationAnalysis -Draws 99 -Seed 1
        $analysis.SupportedModel | Should -BeNullOrEmpty
        ($analysis | Watch-Relation @watch).ExitCode | Should -Be 1
    }
}

Describe 'A watch of screened pairs' {
    BeforeAll {
        $rows = Import-Csv (Join-Path $root 'examples/data/us-rates.csv') | Where-Object Month -GE 1985
        $history, $later = $rows.Where({ $_.Month -lt 2005 }), $rows.Where({ $_.Month -lt 2007 })
        $pair = $history | Find-RelatedPair -Column TB3MS, TB6MS -Draws 99 -Seed 1
        $null = $pair | Watch-Relation "$TestDrive/first.json" -Horizon 60 -Draws 99 -Seed 1
    }

    BeforeEach {
        $watch = @{ Path = (Copy-Item "$TestDrive/first.json" "$TestDrive/pair.json" -PassThru).FullName; ErrorAction = 'SilentlyContinue'; ErrorVariable = 'problems' }
    }

    It 'fails for <Name>, and says what it needs' -ForEach @(
        @{ Name = "a server's page"; Read = { '<html>', '<h1>403 Forbidden</h1>', '</html>' | ConvertFrom-Csv } }
        @{ Name = 'a file read with the wrong separator'; Read = { $later | ConvertTo-Csv -Delimiter ';' -UseQuotes Never | ConvertFrom-Csv } }
        @{ Name = 'a path'; Read = { 'rates.csv' } }
        @{ Name = 'renamed columns'; Read = { $later | Select-Object Month, TB3MS, GS1 } }
    ) {
        (& $Read | Watch-Relation @watch).ExitCode | Should -Be 2
        "$problems" | Should -Match "lack.*'TB6MS'"
    }

    It 'reads a piped file as the screen does' {
        @('Rates in per cent') + ($later | ConvertTo-Csv -Delimiter ';') | Set-Content "$TestDrive/rates.csv"
        Get-Item "$TestDrive/rates.csv" | Watch-Relation @watch | ForEach-Object { $_.NewRows, $_.ExitCode } | Should -Be 24, 0
    }

    It 'does not pass for the watch of another pair' {
        $screen = $later | Find-RelatedPair -Column TB3MS, TB6MS, GS1 -Draws 99 -Seed 1
        $others = $screen.Where({ 'GS1' -in $_.XName, $_.YName })
        ($others[0] | Watch-Relation @watch).ExitCode | Should -Be 2
        "$problems" | Should -Match "$($others[0]): The monitor does not have"
        $status = $screen | Watch-Relation @watch
        $status.ExitCode, ("$($status.Notes)" -match '2 piped pairs are not watched') | Should -Be 0, $true
    }

    It 'does not pass for the watch of another model' {
        $fit, $analysis = ($pair | Get-RegressionFit -Model Quadratic), ($pair | Invoke-CointegrationAnalysis -Model Quadratic -Draws 99 -Seed 1)
        foreach ($run in { $fit | Watch-Relation @watch }, { Watch-Relation @watch -InputObject @($fit) }, { $analysis | Watch-Relation @watch }) {
            . $run | ForEach-Object { $_.Status, $_.ExitCode } | Should -Be 'Error', 2
            "$problems" | Should -Match 'the model Quadratic'
        }
    }

    It 'joins deliveries that agree, and refuses those that do not' {
        $newer = $later | Find-RelatedPair -Column TB3MS, TB6MS -Draws 99 -Seed 1
        ($pair, $newer | Watch-Relation @watch).NewRows | Should -Be 24
        $groups = foreach ($shift in 0, 1) { $later | Select-Object Month, @{ Name = 'Group'; Expression = { "G$shift" } }, TB3MS, @{ Name = 'TB6MS'; Expression = { $shift + $_.TB6MS } } }
        $groups | Export-Csv "$TestDrive/groups.csv"
        (Import-CointegrationData "$TestDrive/groups.csv" -XColumn TB3MS -YColumn TB6MS | Watch-Relation @watch).ExitCode | Should -Be 2
        "$problems" | Should -Match "two different series called 'TB6MS'"
    }
}

Describe 'The cron line of the manual' {
    It 'exits with 0, and with 2 for a lost file, and logs both' {
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive 'oil')
        $calm | Select-Object Date, X | Export-Csv "$folder/brent.csv"
        $calm | Select-Object Date, Y | Export-Csv "$folder/wti.csv"
        $command = [regex]::Match((Get-Content (Join-Path $root 'docs/monitoring.md') -Raw), "-Command '(.*)' \|\|").Groups[1].Value
        function Invoke-Line { $null = Invoke-NewProcess "`$ErrorActionPreference = 'Continue'; Import-Module '$manifest'; Set-Location '$folder'; $command" 2>&1; $LASTEXITCODE }
        Invoke-Line | Should -Be 0
        Remove-Item "$folder/wti.csv"
        Invoke-Line | Should -Be 2
        (Import-Csv "$folder/log.csv").Notes -join ' ' | Should -Match 'Stable.*no file'
    }
}
