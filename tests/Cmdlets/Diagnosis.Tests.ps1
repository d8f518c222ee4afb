BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'A stationary y' {
    BeforeAll { $drawn = @{ Draws = 39; Seed = 1 } }

    It 'gets the same note from <Name>' -ForEach @(
        @{ Name = 'the analysis'; Run = { $input | Invoke-CointegrationAnalysis @drawn } }
        @{ Name = 'Engle-Granger'; Run = { $input | Test-Cointegration -Test EngleGranger } }
        @{ Name = 'Phillips-Ouliaris'; Run = { $input | Test-Cointegration -Test PhillipsOuliaris } }
        @{ Name = 'the Combined test'; Run = { $input | Test-Cointegration -Test Combined @drawn } }
        @{ Name = "Johansen's test"; Run = { $input | Test-Cointegration -Test Johansen @drawn } }
        @{ Name = 'the bounds test'; Run = { $input | Test-Cointegration -Test Bounds @drawn } }
        @{ Name = 'error correction'; Run = { $input | Get-ErrorCorrection -Seed 1 } }
        @{ Name = 'a forecast'; Run = { $input | Get-RelationForecast -Horizon 1 @drawn } }
        @{ Name = 'a restriction'; Run = { $input | Test-RelationRestriction 'b1 = 1' } }
        @{ Name = 'an estimate'; Run = { $input | Get-RegressionFit -Estimator LowFrequency } }
        @{ Name = 'the test for a break'; Run = { $input | Test-RelationStability @drawn } }
        @{ Name = 'a new monitor'; Run = { $input | New-RelationMonitor (Join-Path $TestDrive 'y.json') -Horizon 5 @drawn } }
    ) {
        "$((Import-FaultFile 'tests/stationary-y.csv' | & $Run).Notes)" | Should -Match "'Y' looks stationary \(ADF test, 1% level\), not I\(1\)"
    }

    It 'is not said to adjust' {
        $result = Import-FaultFile 'tests/stationary-y.csv' | Get-ErrorCorrection -Seed 1
        $result.Conclusion | Should -Not -Match 'shown to adjust'
    }
}

Describe 'A relation among only some of the series' {
    It '<File>: <Test> says that <Absent> is not shown to take part' -ForEach @(
        foreach ($file in 'stationary-control', 'x-and-control') { @{ File = $file; Test = 'Johansen'; Absent = 'Y' } }
        foreach ($test in 'Johansen', 'Bounds', 'Combined') { @{ File = 'y-and-control'; Test = $test; Absent = 'X' } }
    ) {
        $result = Import-FaultFile "tests/$File.csv" -ControlColumn Z | Test-Cointegration -Test $Test -Draws 99 -Seed 1
        $result.Reject | Should -BeTrue
        $result.Notes -match 'take part' | Should -BeLike "'$Absent' is not shown to take part*"
    }

    It 'is not claimed where all take part' {
        foreach ($test in 'Johansen', 'Bounds', 'EngleGranger') {
            $result = New-SlmSeries 200 -D 0 -ControlCount 1 -Seed 1 | Test-Cointegration -Test $test -Draws 99 -Seed 1
            $result.Reject | Should -BeTrue
            "$($result.Notes)" | Should -Not -Match 'take part'
        }
    }
}

Describe 'The conclusion of a test that rejects for a stationary y' {
    It 'says that no relation is shown, for <_>' -ForEach 'EngleGranger', 'GregoryHansen' {
        $test = Import-FaultFile 'tests/stationary-y.csv' | Test-Cointegration -Test $_ -Draws 99 -Seed 1
        $test.Conclusion | Should -Match '^Rejected.* shows no relation.*looks stationary'
    }
}

Describe 'Plain seasons' {
    BeforeAll { $seasonal = @{ X = (New-SlmSeries 100 -D 0 -Seed 1).X; Y = (New-SlmSeries 100 -D 0 -Seed 2).ForEach({ $_.X + 5 * ($_.Time % 4) }); Seed = 1 } }

    It 'join the model of <_> unasked' -ForEach 'Test-Cointegration', 'Get-RegressionFit', 'Get-ErrorCorrection', 'Get-RelationRegime', 'Invoke-CointegrationAnalysis' {
        $result = & $_ @seasonal
        $result | Out-String -Width 200 | Should -Match seasons
        $result | ConvertTo-CointegrationTable | ConvertTo-Csv | Should -Be (& $_ @seasonal -Period 4 | ConvertTo-CointegrationTable | ConvertTo-Csv)
        $result.RelationShown | Should -BeFalse
    }

    It 'show no relation when they are kept out' {
        $analysis = Invoke-CointegrationAnalysis @seasonal -Seasonal:$false
        $analysis.Outcome, $analysis.Models[0].Fit.Terms.Count | Should -Be NotApplicable, 2
        $analysis.NextSteps[0] | Should -BeLike '-Seasonal -Period 4*'
    }

    It "that are left out mislead a textbook's test, but not its RelationShown" {
        $test = Test-Cointegration @seasonal -Test PhillipsOuliaris -Seasonal:$false
        $test.Reject, $test.RelationShown | Should -Be $true, $false
    }
}
