# The same rows in a file are the reference.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    $rows = foreach ($point in Import-CointegrationData -Sample Oil -From 2010) {
        [pscustomobject] @{ period = $point.Time; series = 'RBRTE'; value = $point.X; units = '$/BBL' }
        [pscustomobject] @{ period = $point.Time; series = 'RWTC'; value = $point.Y; units = '$/BBL' }
    }
    $file = Write-File ($rows | ConvertTo-Csv)
    $both = @{ XColumn = 'RBRTE'; YColumn = 'RWTC' }
    function Get-Points([Parameter(ValueFromPipeline)] $Point) { process { "$($Point.Group) $($Point.Time) $($Point.X) $($Point.Y) $($Point.XName)" } }
    function New-DataTable {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('period'), $table.Columns.Add('series'), $table.Columns.Add('value', [decimal])
        $rows.ForEach({ $null = $table.Rows.Add($_.period, $_.series, $_.value) })
        , $table
    }
}

Describe 'Import-CointegrationData on the pipeline' {
    It 'reads <Form> as it reads the file' -ForEach @(
        @{ Form = 'objects'; Source = { $rows } }
        @{ Form = 'the text of Import-Csv'; Source = { Import-Csv $file } }
        @{ Form = 'one array, as Invoke-RestMethod returns it'; Source = { , ($rows | ConvertTo-Json | ConvertFrom-Json) } }
        @{ Form = 'the text of a CSV'; Source = { Get-Content $file -Raw } }
        @{ Form = 'hashtables'; Source = { $rows | ConvertTo-Json | ConvertFrom-Json -AsHashtable } }
        @{ Form = 'the rows of a DataTable'; Source = { (New-DataTable).Rows } }
        @{ Form = 'a whole DataTable'; Source = { New-DataTable } }
        @{ Form = 'an array for each column'; Source = { [pscustomobject] @{ period = $rows.period; series = $rows.series; value = $rows.value } } }
        @{ Form = 'nested objects'; Source = { $rows | Select-Object period, value, @{ n = 'indicator'; e = { [pscustomobject] @{ id = $_.series; unit = 'a' } } } } }
        @{ Form = 'a path'; Source = { $file } }, @{ Form = 'a file'; Source = { Get-Item $file } }
    ) {
        foreach ($how in @{}, $both, @{ Group = 'RW*'; From = 2015; To = '2018Q2'; Frequency = 'Quarter'; Aggregate = 'Mean' }) {
            $expected = Import-CointegrationData $file @how | Get-Points
            $expected.Count | Should -BeGreaterThan 10
            & $Source | Import-CointegrationData @how | Get-Points | Should -Be $expected
        }
    }

    It 'joins piped rows to a file' {
        $brent = $rows | Where-Object series -EQ RBRTE | Select-Object period, @{ n = 'RBRTE'; e = 'value' }
        $brent | Import-CointegrationData -YPath $file -YColumn RWTC | Get-Points | Should -Be (Import-CointegrationData $file @both | Get-Points)
    }

    It 'converts points that are imported already, with their names and controls' {
        $how = @{ Frequency = 'Year'; Aggregate = 'Mean'; From = 1980 }
        Import-CointegrationData -Sample Money | Import-CointegrationData @how | ConvertTo-Csv | Should -Be (Import-CointegrationData -Sample Money @how | ConvertTo-Csv)
        Import-CointegrationData $file -XColumn RWTC | Import-CointegrationData @how | Get-Points | Should -Be (Import-CointegrationData $file -XColumn RWTC @how | Get-Points)
    }

    It 'shows the layout of piped rows, without the members of a DataRow' {
        "$((New-DataTable) | Get-CointegrationDataLayout)" | Should -Be 'period (Time) series (Group) value (Value)'
    }
}

Describe 'Rows piped into an analysis' {
    It 'are pivoted and cut as a file is' {
        $expected = Import-CointegrationData $file @both -From 2012 -To 2019 | Get-RegressionFit
        foreach ($fit in ($rows | Get-RegressionFit @both -From 2012 -To 2019), (Import-CointegrationData $file @both | Get-RegressionFit -From 2012 -To 2019)) {
            "$($fit.N) $($fit.Equation)" | Should -Be "96 $($expected.Equation)"
        }
    }

    It 'tests a part of a piped result anew' {
        $whole = Import-CointegrationData $file @both | Get-RegressionFit
        $part = Import-CointegrationData $file @both -To 2013 | Get-RegressionFit
        ($whole | Get-RegressionFit -To 2013).RelationPValue | Should -Be $part.RelationPValue
        $part.RelationPValue | Should -Not -Be $whole.RelationPValue
    }

    It 'takes -MissingValue for rows, points and arrays' {
        $values = 3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 0
        $data = $values | ForEach-Object { [pscustomobject] @{ X = $_ } }
        ($data | Test-UnitRoot -Test Adf -Lag 0 -MissingValue 0).N | Should -Be 12
        ($data | Import-CointegrationData | Test-UnitRoot -Test Adf -Lag 0 -MissingValue 0).N | Should -Be 12
        (Test-UnitRoot -X ($values + 'withheld') -Test Adf -Lag 0 -MissingValue withheld, 0).N | Should -Be 12
    }
}
