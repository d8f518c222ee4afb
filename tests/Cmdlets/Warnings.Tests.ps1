BeforeAll {
    . $PSScriptRoot/Common.ps1
    function Get-Warning([scriptblock] $Pipeline) {
        $WarningPreference = 'Continue'
        (& $Pipeline 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }).Message
    }

    $span = @{ Sample = 'Rates'; XColumn = 'TB6MS'; From = 1997; To = 2006 }
    $rates = Import-CointegrationData @span
    $drawn = @{ Draws = 39; Seed = 1 }
    $rows = foreach ($group in 'A', 'B', 'C') {
        New-SlmSeries 40 -Seed 1 | ForEach-Object { [pscustomobject]@{ Group = $group; Year = 1950 + $_.Time; X = $_.X; Y = $_.Time -eq 9 ? $null : $_.Y } }
    }
}

Describe 'A note' {
    It 'is written once when <Name> is piped on, and again in the next pipeline' -ForEach @(
        @{ Name = 'an import'; Run = { Import-CointegrationData @span | Get-RegressionFit } }
        @{ Name = 'a fit'; Run = { $rates | Get-RegressionFit | Get-ErrorCorrection -Seed 1 | Get-RelationForecast @drawn } }
        @{ Name = 'a part of an analysis'; Run = { $rates | Invoke-CointegrationAnalysis @drawn | ForEach-Object { $_.Models[0] | Test-RelationRestriction 'b1 = 1' } } }
    ) {
        1..2 | ForEach-Object { @(Get-Warning $Run) -match "^'TB6MS' jumps" | Should -HaveCount 1 }
    }

    It 'reaches a cmdlet that asks for its warnings, whatever came before it' {
        $null = $rates | Get-RegressionFit | Get-RegressionFit -WarningVariable caught
        "$caught" | Should -Match jumps
        @(Get-Warning { $rates | Get-RegressionFit -WarningAction SilentlyContinue | Get-RegressionFit }) -match "^'TB6MS' jumps" | Should -HaveCount 1
    }

    It 'that stopped one pipeline stops the next' {
        1..2 | ForEach-Object { { $rates | Get-RegressionFit -WarningAction Stop 3>$null } | Should -Throw '*jumps*' }
        @(Get-Warning { $rates | Get-RegressionFit }) -match 'jumps' | Should -HaveCount 2
    }

    It 'that all imported groups share names them together' {
        $rows | Export-Csv "$TestDrive/groups.csv"
        @(Get-Warning { Import-CointegrationData "$TestDrive/groups.csv" -XColumn X -YColumn Y -Missing Drop | Get-RegressionFit }) -match 'Dropped' |
            Should -Be 'A, B, C: Dropped 1 point with a missing value: 1959.'
    }

    It 'comes before the first result that has it, and the other groups follow in one line' {
        @(Get-Warning { $rows | Get-RegressionFit -Missing Drop }) -match 'Dropped' -replace ':.*' | Should -Be 'A', 'B, C'
        @(Get-Warning { $rows | Get-RegressionFit -Missing Drop | Select-Object -First 1 }) -match 'Dropped' | Should -HaveCount 1
    }
}
