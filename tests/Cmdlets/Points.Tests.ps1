BeforeAll {
    . $PSScriptRoot/Common.ps1
    $money = Import-CointegrationData -Sample Money -LogControl ibo
    $oil = Import-CointegrationData -Sample Oil -LogX -LogY
}

Describe 'Imported points that went through <Name>' -ForEach @(
    @{ Name = 'Select-Object *'; Pass = { $input | Select-Object * } }
    @{ Name = 'CSV'; Pass = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    @{ Name = 'JSON'; Pass = { $input | ConvertTo-Json | ConvertFrom-Json -AsHashtable } }
    @{ Name = 'Clixml'; Pass = { $input | ConvertTo-CliXml | ConvertFrom-CliXml } }
    @{ Name = 'a job'; Pass = { Skip-UnlessJobsWork; $input | Start-Job { $input } | Receive-Job -Wait -AutoRemoveJob } }
) {
    It 'give the same model, and the same forecast in their original units' {
        ($money | & $Pass | Get-RegressionFit).Equation | Should -BeExactly ($money | Get-RegressionFit).Equation
        $scenario = @{ FutureX = 90; OriginalUnits = $true; Draws = 39; Seed = 1 }
        $passed = $oil | & $Pass
        Assert-Close ($oil | Get-RelationForecast @scenario).Y ($passed | Get-RelationForecast @scenario).Y 1e-9
        Assert-Refused InvalidArgument { $passed | Get-RelationForecast -FutureX 90 } 'add -OriginalUnits'
    }
}

Describe 'Former points' {
    It 'keep the names of each group' {
        $regions = Import-CointegrationData -Sample Gasoline -YColumn * -LogY -To 1999
        ($regions | Select-Object * | Get-RegressionFit).Equation | Should -BeExactly ($regions | Get-RegressionFit).Equation
    }

    It 'keep their controls in a file that is imported again' {
        $money | Export-Csv "$TestDrive/money.csv"
        (Import-CointegrationData "$TestDrive/money.csv" | Get-RegressionFit).Terms.Estimate | Should -Be ($money | Get-RegressionFit).Terms.Estimate
    }

    It 'lose a control that is taken away, and gain none that is added' {
        $changed = $money | Select-Object *, @{ Name = 'Weight'; Expression = { $_.ide * $_.X } } -ExcludeProperty ide
        ($changed | Get-RegressionFit).Terms.Name | Should -Be b0, b1, 'log(ibo)'
    }

    It 'keep the controls that version 1 named in their type names' {
        $rows = $money | Select-Object Group, Time, X, Y, ide
        $rows.ForEach({ $_.psobject.TypeNames.Add('Deserialized.CointegrationPS.Control#ide') })
        ($rows | Get-RegressionFit).Terms.Name | Should -Be b0, b1, ide
    }
}
