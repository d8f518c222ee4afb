BeforeAll { . $PSScriptRoot/WatchFeed.ps1 }

Describe 'A watch' {
    BeforeEach { . $beginWatch }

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
            ($broken[0..278] + ($broken[-1] | Select-Object Date, X, @{ Name = 'Y'; Expression = { - $_.Y } }) | Watch-Relation @watch -AsWritten).RevisedRows | Should -Be 1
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
