BeforeAll {
    . $PSScriptRoot/Common.ps1
    $money = Import-CointegrationData -Sample Money
    $drawn = @{ Draws = 39; Seed = 1 }
    function Get-Printout { ($input | Out-String -Width 200) -replace '\s+', ' ' }
}

Describe 'A printout' {
    It 'of <Name> names y, x, the controls and the estimator' -ForEach @(
        @{ Name = 'a test of a relation'; By = 'LeastSquares'; Make = { $money | Test-Cointegration } }
        @{ Name = 'a test of form'; By = 'LeastSquares'; Make = { $money | Test-AdaptiveSpecification @drawn } }
        @{ Name = 'a test for a change'; By = 'LeastSquares'; Make = { $money | Test-RelationStability @drawn } }
        @{ Name = 'a restriction'; By = 'LowFrequency'; Make = { $money | Test-RelationRestriction 'b1 = 1' } }
        @{ Name = 'a fit'; By = 'Dynamic'; Make = { $money | Get-RegressionFit -Estimator Dynamic } }
        @{ Name = 'an error correction'; By = 'FullyModified'; Make = { $money | Get-ErrorCorrection -Estimator FullyModified -Seed 1 } }
        @{ Name = 'a forecast'; By = 'LeastSquares'; Make = { $money | Get-RelationForecast @drawn } }
        @{ Name = 'regimes'; By = 'LeastSquares'; Make = { $money | Get-RelationRegime @drawn } }
        @{ Name = 'a monitor'; By = 'LeastSquares'; Make = { $money | New-RelationMonitor "$TestDrive/m.json" -Horizon 8 @drawn } }
    ) {
        & $Make | Get-Printout | Should -Match "lrm .*lry.*ibo.*ide.* by $By"
    }

    It 'has one caption for all groups' {
        $printed = Import-CointegrationData -Sample Gasoline -YColumn * -LogY | Test-Cointegration -Seasonal:$false | Get-Printout
        [regex]::Matches($printed, 'log\(y\) on WTI, by LeastSquares').Count | Should -Be 1
    }

    It 'says what each coefficient multiplies' {
        $money | Get-RegressionFit -Model Quadratic -Estimator LowFrequency | Get-Printout | Should -Match 'Std\. error .* b1 \(lry\) .* b2 \(lry\^2\)'
        $money | Get-RegressionFit -Formula 'b0 + b1*log(x)' -Estimator LeastSquares | Get-Printout | Should -Not -Match 'b1 \('
    }

    # Johansen and Juselius (1990) have 1, -1.03, 5.21 and -4.22, with the constant in the relation.
    It "labels Johansen's vector and loadings" {
        $test = $money | Test-Cointegration -Test Johansen -Seasonal -Lag 1 @drawn
        $test.VectorNames | Should -Be 'lrm', 'lry', 'ibo', 'ide'
        $test | Get-Printout | Should -Match 'rank is \d.* Series Vector Loading lrm 1 -0\.\d+ lry -1\.03\d .* ibo 5\.21\d .* ide -4\.22'
    }

    It 'names the series of a test for a unit root, asked for as <_>' -ForEach 'Y', 'lrm' {
        $test = $money | Test-UnitRoot -XColumn $_
        $test.Series, $test.Statistic | Should -Be 'lrm', (Test-UnitRoot -X $money.Y).Statistic
        $test | Get-Printout | Should -Match 'Series: lrm'
    }
}

Describe 'A restriction' {
    It 'takes <Named> for <Numbered>' -ForEach @(
        @{ Named = 'lry = 1'; Numbered = 'b1 = 1' }
        @{ Named = 'LRY^2 = 0, lry = 1'; Numbered = 'b2 = 0, b1 = 1' }
        @{ Named = 'ibo = constant'; Numbered = '[log(ibo)] = b0' }
    ) {
        $fit = Import-CointegrationData -Sample Money -LogControl ibo | Get-RegressionFit -Model Quadratic -Estimator LowFrequency
        ($fit | Test-RelationRestriction $Named).Statistic | Should -Be ($fit | Test-RelationRestriction $Numbered).Statistic
    }

    It 'knows a logged x by either name' {
        $oil = Import-CointegrationData -Sample Oil -LogX -LogY
        'Brent = 1', 'log(Brent) = 1' | ForEach-Object { ($oil | Test-RelationRestriction $_).PValue | Should -Be ($oil | Test-RelationRestriction 'b1 = 1').PValue }
    }
}
