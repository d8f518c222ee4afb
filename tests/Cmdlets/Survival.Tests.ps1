BeforeDiscovery {
    $names = (Select-String -Path $PSScriptRoot/../data/Get-EveryResult.ps1 '^ +(\w+) += ').Matches.ForEach({ $_.Groups[1].Value }) + 'Model', 'Data', 'Layout'
    Import-Module $PSScriptRoot/../../module/CointegrationPS.psd1
    $takers = (Get-Command -Module CointegrationPS).Where({ $_.Parameters.ContainsKey('X') }).Name
}

BeforeAll {
    . $PSScriptRoot/Common.ps1
    $make = @"
`$all = & '$root/tests/data/Get-EveryResult.ps1'
`$all.Model = `$all.Analysis.Models[0]
`$all.Data = Import-CointegrationData '$root/examples/data/statsmodels-danish.csv' -XColumn lry -YColumn lrm -ControlColumn ibo -To 1975 -WarningAction Ignore
`$all.Layout = Get-CointegrationDataLayout '$root/tests/data/layouts/error-cell.csv' -XColumn Income
"@
    . ([scriptblock]::Create($make))
    $job = $null

    # Everything that the module can make of a result. Imported points come back without their columns' names.
    function Get-Output([object] $Result, [string] $Name) {
        $Result | Out-String -Width 120
        if ($Name -in 'Data', 'Layout') { return }
        $Result | ConvertTo-CointegrationTable | ConvertTo-Csv
        foreach ($export in 'Export-CointegrationPlot', 'Export-CointegrationReport') {
            try { $Result | & $export (Join-Path $TestDrive 'out') -Force -PassThru | Get-Content -Raw } catch { "$_" }
        }
    }
}

Describe 'A result: <_>' -ForEach $names {
    BeforeAll { $name = $_; $result = $all[$name] }

    It 'prints and exports the same after Clixml' {
        Get-Output ($result | ConvertTo-CliXml | ConvertFrom-CliXml) $name | Should -BeExactly (Get-Output $result $name)
    }

    It 'prints and exports the same after a job' {
        Skip-UnlessJobsWork
        $script:job ??= Start-Job ([scriptblock]::Create("Import-Module '$manifest'`n$make`n`$all")) | Receive-Job -Wait -AutoRemoveJob
        Get-Output $script:job[$name] $name | Should -BeExactly (Get-Output $result $name)
    }

    It 'shows numbers, not type names, in CSV, JSON and a list' {
        $texts = ($result | ConvertTo-Csv), ($result | ConvertTo-Json -WarningAction Ignore), ($result | Format-List * | Out-String -Width 4000)
        "$($texts | ForEach-Object { $_ })" | Should -Not -Match 'System\.|CointegrationPS\.|\w \{ \w+ = |\$type'
    }

    It 'keeps its words whole at 60 columns, and its headers at 80' {
        $wide, $narrow = 120, 60 | ForEach-Object { , (-split ($result | Out-String -Width $_)) }
        $narrow | Should -Not -BeNullOrEmpty
        ($result | Out-String -Width 80 -Stream).Count | Should -Be ($result | Out-String -Width 120 -Stream).Count
        $narrow.Where({ $_ -notin $wide }) | Should -BeNullOrEmpty
        if ($null -ne $result.Reject -and $name -ne 'Model') { $narrow | Should -Contain 'Reject' }
    }
}

Describe 'A relation from <Name>' -ForEach @(
    @{ Name = 'an analysis'; Make = { $bills | Invoke-CointegrationAnalysis -Model Quadratic @terms @drawn }; Estimator = 'LowFrequency' }
    @{ Name = 'a candidate'; Make = { ($bills | Invoke-CointegrationAnalysis -Model Linear, Quadratic @terms @drawn).Models[1] }; Estimator = 'LowFrequency' }
    @{ Name = 'a fit'; Make = { $bills | Get-RegressionFit -Model Quadratic @terms -Estimator FullyModified }; Estimator = 'FullyModified' }
    @{ Name = 'an error correction'; Make = { $bills | Get-ErrorCorrection -Model Quadratic @terms -Estimator Dynamic -Seed 1 }; Estimator = 'Dynamic' }
    @{ Name = 'a regime'; Make = { ($shifted | Get-RelationRegime @drawn)[-1] }; Estimator = 'LowFrequency' }
    @{ Name = 'a screened pair'; Make = { Find-RelatedPair -Sample Rates -Column TB3MS, TB6MS -From 1970 -To 1999 -Log @drawn } }
) {
    BeforeAll {
        $drawn = @{ Draws = 39; Seed = 1 }
        $bills = Import-CointegrationData -Sample Rates -XColumn TB3MS -YColumn TB6MS -ControlColumn GS1 -LogControl GS1 -LogX -LogY -From 1985 -To 1999
        $shifted = New-SlmSeries 170 -D 0 -BreakAt 50 -Seed 1
        $terms = @{ Trend = 'Linear'; Period = 2; BreakAt = '1996-01'; ImpulseAt = '1997-03' }
        $result = & $Make
        $data, $model = switch ($Name) {
            'a regime' { , $shifted[49..169]; @{} }
            'a screened pair' { , (Import-CointegrationData -Sample Rates -XColumn $result.XName -YColumn $result.YName -From 1970 -To 1999 -LogX -LogY); @{} }
            default { , $bills; $terms + @{ Model = 'Quadratic' } }
        }
        $saved = $result | ConvertTo-CliXml | ConvertFrom-CliXml
        $own = @{
            'Test-RelationRestriction' = @{ Restriction = 'b1 = 1' }
                        'Assert-Relation'          = @{ PassThru = $true }
            'Invoke-Subsampling'       = @{ BlockSize = 20 }
            'Watch-Relation'           = @{ Path = "$TestDrive/watch.json"; Force = $true; Horizon = 4 }
            'New-RelationMonitor'      = @{ Path = "$TestDrive/state.json"; Force = $true; Horizon = 8 }
        }
    }

    # The panel needs several series, and an update a monitor; they have tests of their own.
    It 'gives <_> what the typed-out command gives, also after Clixml' -ForEach $takers.Where({ $_ -notin 'Invoke-PanelAnalysis', 'Update-RelationMonitor' }) {
        $command = Get-Command $_
        $common, $typed = ($drawn + ($own[$_] ?? @{})), ($model + ($Estimator ? @{ Estimator = $Estimator } : @{})) | ForEach-Object {
            $known = @{}
            foreach ($key in $_.Keys.Where({ $command.Parameters.ContainsKey($_) })) { $known[$key] = $_[$key] }
            $known
        }
        if (-not $command.Parameters.ContainsKey('Formula')) { $typed = @{} }
        function Get-Row { $input | ConvertTo-CointegrationTable | Select-Object -ExcludeProperty Notes, Group, RelationPValue | ConvertTo-Csv }

        $expected = $data | & $command @common @typed | Get-Row
        $result | & $command @common | Get-Row | Should -BeExactly $expected
        $saved | & $command @common | Get-Row | Should -BeExactly $expected
    }
}

Describe 'Saved results' {
    It 'hand on their relation after a job' {
        Skip-UnlessJobsWork
        $script:job.Fit | Get-RegressionFit | ForEach-Object Equation | Should -BeExactly $all.Fit.Equation
    }

    It 'of format version 2 hand on their relation, or say what they lack' {
        $saved = Import-Clixml (Join-Path $root 'tests/data/saved-results-v2.xml')
        ($saved.Curve | Get-RegressionFit).Equation | Should -BeExactly $saved.Curve.Equation
        Assert-Refused UnsupportedInput { $saved.Fit | Get-RegressionFit } 'Compute it again'
    }

    It 'keep their nested numbers' {
        $back = $all.Analysis | ConvertTo-CliXml | ConvertFrom-CliXml
        $back.Models.Relation.PValue, $back.Models.Form.PValue, $back.Models.Fit.Terms[1].Estimate |
            Should -Be $all.Model.Relation.PValue, $all.Model.Form.PValue, $all.Model.Fit.Terms[1].Estimate
    }

    It 'of format version <Version> still export' -ForEach @{ Version = 1; Kinds = 15 }, @{ Version = 2; Kinds = 23 }, @{ Version = 3; Kinds = 25 } {
        $saved = Import-Clixml (Join-Path $root "tests/data/saved-results-v$Version.xml")
        $saved.Count | Should -Be $Kinds
        foreach ($name in $saved.Keys) {
            $row = @($saved[$name] | ConvertTo-CointegrationTable)[0]
            $shared = $row.psobject.Properties.Where({ $_.Value -is [double] -and $null -ne @($saved[$name])[0].($_.Name) })
            $shared | Should -Not -BeNullOrEmpty -Because $name
            $shared.Value | Should -Be $shared.ForEach({ @($saved[$name])[0].($_.Name) }) -Because $name
            if ($name -notin 'UnitRoot', 'Memory', 'Pairs') { $saved[$name] | Export-CointegrationPlot (Join-Path $TestDrive 'saved.svg') -Force -PassThru | Get-Content -Raw | Should -Match '<svg' }
        }
        $saved.Analysis | Export-CointegrationReport (Join-Path $TestDrive 'saved.html') -Force -PassThru | Get-Content -Raw | Should -Match $saved.Analysis.Outcome
    }

    It 'of format version 1 are refused when the key <_> is damaged' -ForEach 'PValue', 'Kind', 'Seasonal', 'Tests' {
        $text = (Get-Content (Join-Path $root 'tests/data/saved-results-v1.xml') -Raw).Replace("`"$_`":", "`"Q$_`":")
        Assert-Refused UnsupportedInput { ($text | ConvertFrom-CliXml).Analysis | ConvertTo-CointegrationTable } 'damaged'
    }

    It 'are refused when <Name>' -ForEach @(
        @{ Name = 'newer'; From = '"Version":4'; To = '"Version":99'; Says = 'Update CointegrationPS' }
        @{ Name = 'passed off as older'; From = '"Version":4'; To = '"Version":1'; Says = 'damaged' }
        @{ Name = 'changed in a number'; From = '"Alpha":0.05'; To = '"Alpha":0.06'; Says = 'checksum' }
        @{ Name = 'changed in their data'; From = '"Times":[1,2'; To = '"Times":[0,2'; Says = 'checksum' }
        @{ Name = 'of another type'; From = '"RegressionResult"'; To = '"System.IO.FileInfo"'; Says = 'damaged' }
    ) {
        Assert-Refused UnsupportedInput { ($all.Fit | ConvertTo-CliXml).Replace($From, $To) | ConvertFrom-CliXml | ConvertTo-CointegrationTable } $Says
    }
}

Describe 'ConvertTo-CointegrationTable' {
    It 'leads with the outcome, and keeps text from becoming a formula' {
        $row = $all.Analysis | ConvertTo-CointegrationTable
        @($row.psobject.Properties)[0..1].Value | Should -Be "'=Aland", $all.Analysis.Outcome
    }

    It 'gives tests, coefficients, and residuals with their times' {
        ($all.Analysis | ConvertTo-CointegrationTable Tests)[0..1].PValue | Should -Be $all.Model.Form.PValue, $all.Model.Relation.PValue
        ($all.Fit | ConvertTo-CointegrationTable Coefficients).Estimate | Should -Be @($all.Fit.Coefficients)
        $last = ($all.Fit | ConvertTo-CointegrationTable Residuals)[-1]
        $last.Time, $last.Residual | Should -Be 40, $all.Fit.Residuals[39]
    }

    It 'gives mixed results the same columns' {
        ($all.UnitRoot, $all.Adaptive | ConvertTo-CointegrationTable | ConvertTo-Csv | ConvertFrom-Csv)[1].Rival | Should -Be $all.Adaptive.Rival
    }

    It 'says which results have a table' {
        Assert-Refused UnsupportedInput { $all.UnitRoot | ConvertTo-CointegrationTable Coefficients } 'fits'
    }
}
