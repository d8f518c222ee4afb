BeforeAll {
    . $PSScriptRoot/Common.ps1
    function New-Shifted([double] $Size, [string] $Name = 'A', [int] $From = 120) {
        New-SlmSeries 200 -D 0 -Seed 1 | ForEach-Object {
            [pscustomobject]@{ Group = $Name; Date = ([datetime] '2000-01-01').AddMonths($_.Time - 1); X = $_.X; Y = $_.Y + $Size * ($_.Time -gt $From) }
        }
    }
    $drawn = @{ Draws = 199; Seed = 1 }
}

Describe 'Get-RelationRegime' {
    It 'gives a row a regime for each group, oldest first' {
        $rows = @(New-Shifted 3) + (New-Shifted 0 B) | Get-RelationRegime @drawn
        $rows.ForEach({ "$($_.Group) $($_.From.Year) $($_.N) $($_.Change) $($_.RelationShown)" }) |
            Should -Be 'A 2000 120 None True', 'A 2010 80 Level True', 'B 2000 200 None True'
        $rows.ForEach({ $null -eq $_.ChangePValue ? 'none' : $_.ChangePValue -le 0.05 }) | Should -Be 'none', $true, $false
        $rows[1].Fit.Estimator | Should -Be LowFrequency
        $rows[1].FromLower | Should -BeLessOrEqual $rows[1].From
    }

    It 'prints a history that ends with today' {
        (New-Shifted 3 | Get-RelationRegime @drawn | Out-String).Trim() -replace '\s+', ' ' |
            Should -Match '^A: Y on X.*cointegrated.*2010-01.*the level rose by [23].*cointegrated.*Today the series are cointegrated, as they have been since 2010-01\S*: Y = [^:]*$'
    }

    It 'plots and reports all its rows as one, with names as text' {
        $rows = New-Shifted 3 '<b>' | Get-RelationRegime @drawn
        $rows | Export-CointegrationPlot "$TestDrive/regimes.svg" -PassThru | Get-Content -Raw | Should -Match 'the level rose'
        $html = $rows | Export-CointegrationReport "$TestDrive/regimes.html" -PassThru | Get-Content -Raw
        [regex]::Count($html, 'Today the series') | Should -Be 1
        $html | Should -Not -Match '<b>'
    }

    It 'seeks only the kind of break that is asked for' {
        (New-Shifted 3 | Get-RelationRegime @drawn -BreakIn Slope)[1].Change | Should -Be Slope
    }

    It 'resolves the Alpha that its draws can' {
        (New-Shifted 3 | Get-RelationRegime -Draws 19 -Seed 1).Change | Should -Be None, Level
    }

    It 'takes 30 points with 8 controls, as Test-RelationStability always has' {
        $rows = New-SlmSeries 30 -ControlCount 8 -Seed 1
        ($rows | Test-RelationStability -ControlColumn (1..8).ForEach({ "Z$_" }) -Draws 19 -Seed 1).N | Should -Be 30
    }

    It 'finds no change where the model has it' {
        @(New-Shifted 3 | Get-RelationRegime @drawn -BreakAt 2010-01).Count | Should -Be 1
    }

    It 'says that the latest point is far off, where it is too early to tell' {
        "$((New-Shifted 2 A 199 | Get-RelationRegime @drawn).Notes)" | Should -Match 'latest point is'
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'no changes'; Id = 'InvalidArgument'; Run = { New-Shifted 0 | Get-RelationRegime -MaximumChanges 0 } }
        @{ Name = 'a short series'; Id = 'TooFewPoints'; Run = { (New-Shifted 0)[0..24] | Get-RelationRegime -ErrorAction Stop } }
    ) {
        Assert-Refused $Id $Run
    }

    It 'tells one story of Brent and WTI in days and in months, which is not of 2020' {
        $files = 'brent', 'wti' | ForEach-Object { Get-SharedFile "real/eia-$_-daily.csv" }
        $stories = foreach ($reading in @{}, @{ Frequency = 'Month'; Aggregate = 'Mean' }) {
            $rows = Import-CointegrationData $files[0] $files[1] @reading -Missing Drop | Where-Object Y -GT 0 | Get-RelationRegime -LogX -LogY @drawn
            "$($rows.ForEach({ ([datetime] $_.From).Year, $_.RelationShown }))"
        }
        $stories[0] | Should -Be $stories[1]
        $stories[0] | Should -Not -Match '2020|False'
    }
}

Describe 'A monitor' {
    It 'raises its alarm in the year of a shift' {
        $rows = New-Shifted 3
        $null = $rows[0..99] | New-RelationMonitor "$TestDrive/shift.json" @drawn
        $status = $rows | Update-RelationMonitor "$TestDrive/shift.json"
        $status.Status | Should -Be Alarm
        $status.AlarmTime.Year | Should -Be 2010
    }

    It 'raises no alarm for <Name>' -ForEach @(
        @{ Name = 'one bad tick'; Alter = { param($Row, $Gap) $Gap + 1000 * ($Row -eq 150) } }
        @{ Name = 'deviations that are five times as large'; Alter = { param($Row, $Gap) $Gap * ($Row -ge 150 ? 5 : 1) } }
    ) {
        $rows = New-Shifted 0
        100..199 | ForEach-Object { $rows[$_].Y = $rows[$_].X + (& $Alter $_ ($rows[$_].Y - $rows[$_].X)) }
        $null = $rows[0..99] | New-RelationMonitor "$TestDrive/calm.json" -Horizon 100 -Force @drawn
        ($rows | Update-RelationMonitor "$TestDrive/calm.json").Status | Should -Be Stable
    }

    It 'raises no alarm for one bad tick in a short horizon' {
        $statuses = foreach ($seed in 1..6) {
            $rows = New-SlmSeries 110 -D 0 -ErrorAR 0 -Seed $seed | Select-Object Time, X, Y
            $null = $rows[0..99] | New-RelationMonitor "$TestDrive/short.json" -Horizon 10 -Force @drawn
            $rows[104].Y += 100
            ($rows | Update-RelationMonitor "$TestDrive/short.json").Status
        }
        $statuses | Should -Be (@('Stable') * 6)
    }

    It 'judges its history as Test-Cointegration -Test Combined does' {
        $rows = New-SlmSeries 80 -D 0 -ErrorAR 0.9 -Seed 2
        ($rows | New-RelationMonitor "$TestDrive/history.json" @drawn).RelationPValue | Should -Be ($rows | Test-Cointegration -Test Combined @drawn).PValue
    }
}

Describe 'A low-frequency fit of a formula' {
    It 'is near the data, or is refused' {
        $fits = foreach ($seed in 1..12) {
            $rows = New-SlmSeries 120 -D 0 -ErrorAR 0.5 -Sigma 0.5 -Seed $seed
            try { Get-RegressionFit -X $rows.X.ForEach({ $_ + 50 }) -Y $rows.Y -Formula 'a + b*x^c' -Start @{ a = -50; b = 1; c = 1 } -Estimator LowFrequency }
            catch { $_.FullyQualifiedErrorId | Should -BeLike 'SingularFit,*' }
        }
        $fits.RSquared | Should -Not -BeNullOrEmpty
        $fits.RSquared -lt 0.5 | Should -BeNullOrEmpty
    }
}

Describe 'An analysis of a relation that changed' {
    BeforeAll {
        $rows = New-SlmSeries 200 -D 0 -Seed 1
        $shifted = @{ X = $rows.X; Y = 0..199 | ForEach-Object { $rows[$_].Y + ($_ -ge 120 ? 5 : 0) } }
        $analysis = Invoke-CointegrationAnalysis @shifted -Seed 1
    }

    It 'tells its history, and is not Supported' {
        $analysis.Outcome, $analysis.Changed, $analysis.Regimes[1].From | Should -Be 'Rejected', $true, 121
        $analysis | Out-String | Should -Match 'the relation changed about row 121'
        Invoke-CointegrationAnalysis @shifted -Seed 1 -Quiet | Should -BeExactly $false
        $rows | Invoke-CointegrationAnalysis -Seed 1 -Quiet | Should -BeExactly $true
    }

    It 'keeps its regimes through Clixml, in the report and in the table' {
        $analysis | Export-Clixml TestDrive:/changed.xml
        $saved = Import-Clixml TestDrive:/changed.xml
        $saved | Out-String | Should -BeExactly ($analysis | Out-String)
        ($saved | ConvertTo-CointegrationTable).Changed | Should -BeTrue
        $saved | Export-CointegrationReport TestDrive:/changed.html -PassThru | Get-Content -Raw | Should -Match 'Today the series are cointegrated'
    }

    It 'prints in 20 lines of 80 columns, as do verdicts with many terms' {
        $others = (New-SlmSeries 200 -Model Cubic -ControlCount 3 -Seasonal -Seed 1 | Invoke-CointegrationAnalysis -Model Linear, Quadratic, Cubic -Seasonal -Period 12 -Trend Linear -Seed 1),
        (Invoke-CointegrationAnalysis -X $rows.X -Y (New-SlmSeries 200 -Seed 2).X -Seed 1)
        $env:COLUMNS = 80
        try { @($analysis) + $others | ForEach-Object { (($_ | Out-String -Width 80).Trim() -split '\n').Count | Should -BeIn (5..20) } }
        finally { $env:COLUMNS = 60 }
    }

    It 'warns once of what several groups share' {
        $groups = foreach ($seed in 1, 2) { New-SlmSeries 25 -Seed $seed | Select-Object @{ Name = 'Group'; Expression = { "g$seed" } }, X, Y }
        $null = $groups | Invoke-CointegrationAnalysis -Seed 1 -WarningVariable warnings
        @($warnings -match 'studied only down to') | Should -HaveCount 1
        "$warnings" | Should -Match 'g1, g2: The bootstrap'
    }
}

Describe 'A verdict on the console' {
    It 'wraps its next steps so that they can be pasted' {
        $printed = New-SlmSeries 150 -Model Quadratic -Seed 11 | Invoke-CointegrationAnalysis -Seed 1 | Out-String
        $steps = ($printed -split 'What to try:')[1].Trim() -split '\r?\n'
        $steps.Count | Should -BeGreaterThan 1
        $steps | ForEach-Object { $_ | Should -Match '^\s*[-#]' }
    }
}

Describe 'The headline of a tight relation that gave way to a looser one' {
    It 'says that it changed, and claims no pause' {
        $bonds = Import-CointegrationData (Get-SharedFile cases/bond-price-yield.csv) -XColumn yield10 -YColumn price
        $analysis = $bonds | Invoke-CointegrationAnalysis -Model Linear, Quadratic -Seed 1
        $analysis.Regimes.RelationShown + $analysis.Regimes[1].Change | Should -Be $true, $true, Ended
        $analysis | Out-String -Width 200 | Should -Match 'Cointegrated, but the relation changed about'
    }
}
