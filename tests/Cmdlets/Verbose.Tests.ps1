BeforeAll {
    . $PSScriptRoot/Common.ps1
    $rates = Import-CointegrationData -Sample Rates -From 1985 -To 2005
    function Get-Said([scriptblock] $Action) { (& $Action 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] }).Message }
}

Describe '-Verbose' {
    It 'names the columns that the import chose' {
        Set-Content ($file = Join-Path $TestDrive 'parts.csv') 'Country,Year,Quarter,X,Y,rate', 'A,2001,1,1,2,7', 'A,2001,2,3,5,6', 'A,2001,3,2,4,9'
        Get-Said { Import-CointegrationData $file -LogY -ControlColumn rate -Verbose -WarningAction Ignore } |
            Should -Be "A: Data: x is 'X', y is 'log(Y)', a control is 'rate', the time is from 'Year' and 'Quarter'; 3 points, 2001Q1 to 2001Q3."
    }

    It 'says that arrays have no times' {
        Get-Said { Get-RegressionFit -X $x -Y $y -Verbose -WarningAction Ignore } | Select-Object -First 1 | Should -BeLike '*12 points, in the order of their rows.'
    }

    It 'gives the <Settings> that <Command> used' -ForEach @(
        @{ Command = 'Test-UnitRoot'; Options = @{}; Settings = 'Lag', 'Trend' }
        @{ Command = 'Test-SnuSpecification'; Options = @{}; Settings = 'Draws', 'Seed', 'BandwidthRule' }
        @{ Command = 'Get-RegressionFit'; Options = @{ Estimator = 'Dynamic' }; Settings = 'Lead', 'Lag' }
        @{ Command = 'Get-ErrorCorrection'; Options = @{}; Settings = 'Lag', 'Seed' }
        @{ Command = 'Get-RelationForecast'; Options = @{ Draws = 99 }; Settings = 'Lag', 'Draws', 'Seed' }
        @{ Command = 'Get-RelationRegime'; Options = @{ Draws = 99 }; Settings = 'Draws', 'Seed' }
    ) {
        $all = $rates | & $Command @Options -Verbose -WarningAction Ignore 4>&1
        $result = $all.Where({ $_ -isnot [Management.Automation.VerboseRecord] })[0]
        $used = @($all.Where({ "$_" -like 'Used:*' }))
        $used | Should -HaveCount 1
        "$used" | Should -Not -Match ' ,'
        $Settings | ForEach-Object { "$used" | Should -Match " $_ $($result.$_)[,.]" }
    }

    It "gives the draws at which each of an analysis's tests stopped" {
        $analysis = $rates | Invoke-CointegrationAnalysis -Seed 1
        $said = Get-Said { $rates | Invoke-CointegrationAnalysis -Seed 1 -Verbose -WarningAction Ignore }
        $said[-1] | Should -BeLike "*Linear, $($analysis.Models[0].Relation.Draws) draws*cointegration and $($analysis.Models[0].Form.Draws) in*"
    }

    It 'follows the preference, and is silent otherwise' {
        Get-Said { $rates | Test-UnitRoot } | Should -BeNullOrEmpty
        Get-Said { $VerbosePreference = 'Continue'; $rates | Test-UnitRoot } | Should -HaveCount 2
    }
}
